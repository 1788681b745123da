package dev.octavo.model.literal.read;

import dev.octavo.model.bytes.Bytestring;
import dev.octavo.model.bytes.BytestringException;
import dev.octavo.model.bytes.Codec;
import dev.octavo.model.bytes.Datum;
import dev.octavo.model.bytes.InputPort;
import dev.octavo.model.document.Progress;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads bytevectors in either notation and calls of {@code bytestring}, alone or in a definition. It takes the datums of
 * a call one at a time, which keeps memory small and gives each its place.
 */
final class SchemeReader {
    private static final Pattern START = Pattern.compile(
            "(?:\\s++|;[^\\r\\n]*+)*+(?:#\\||'?#v?u8|\\(\\s*+(?:bytestring|bytevector|u8vector|define)[\\s)])");
    private static final Set<String> CONSTRUCTORS = Set.of("bytestring", "bytevector", "u8vector");

    private final InputPort port;
    private final OutputStream out;

    private long datumStart;

    private SchemeReader(InputPort port, OutputStream out) {
        this.port = port;
        this.out = out;
    }

    static boolean resembles(String text) {
        return START.matcher(text).lookingAt();
    }

    /** Returns what the literal is, in the words of a notice. */
    static String read(String text, Progress progress, OutputStream out) throws IOException, LiteralException {
        Matcher start = START.matcher(text);
        boolean found = start.lookingAt();
        if (found
                && start.group().endsWith("#u8")
                && !start.group().endsWith("'#u8")
                && text.startsWith("\"", start.end())) {
            stream(Codec.NOTATION, new WatchedText(text, progress).reader(), out);
            return Syntax.NOTATION.title();
        }
        try {
            new SchemeReader(InputPort.ofReader(new WatchedText(asR7rs(text), progress).reader()), out).whole();
        } catch (BytestringException fault) {
            throw new LiteralException(fault.reason(), fault.position());
        }
        return Syntax.SCHEME.title();
    }

    /**
     * Reads bare bytevectors of any length. In notation there may be several in a row, as the notation pane and {@code
     * octavo split} show them.
     */
    static void stream(Codec codec, Reader text, OutputStream out) throws IOException, LiteralException {
        InputPort port = InputPort.ofReader(new SchemeText(text));
        try {
            port.skipSpaceAndComments();
            do {
                codec.read(port, out);
            } while (codec.equals(Codec.NOTATION) && port.skipSpaceAndComments());
            new SchemeReader(port, out).end();
        } catch (BytestringException fault) {
            throw new LiteralException(fault.reason(), fault.position());
        }
    }

    /** Respells the {@code #vu8(} of R6RS. */
    private static String asR7rs(String text) {
        return text.indexOf('"') < 0 ? text.replace("#vu8(", " #u8(") : text;
    }

    private void whole() throws IOException, LiteralException {
        expression(true);
        end();
    }

    private void end() throws IOException, LiteralException {
        if (port.skipSpaceAndComments()) {
            throw new LiteralException("Expected the end of the literal", port.position());
        }
    }

    private void expression(boolean mayDefine) throws IOException, LiteralException {
        if (!take('(')) {
            take('\'');
            if (!(datum() instanceof Datum.Bytes bytes)) {
                throw new LiteralException("Expected a bytevector or (bytestring ...)", datumStart);
            }
            out.write(bytes.value().toByteArray());
            return;
        }
        String name = datum() instanceof Datum.Symbol symbol ? symbol.name() : "";
        if (CONSTRUCTORS.contains(name)) {
            while (!take(')')) {
                argument(datum());
            }
        } else if (mayDefine && name.equals("define") && datum() instanceof Datum.Symbol) {
            expression(false);
            if (!take(')')) {
                throw new LiteralException("Expected the end of the definition", port.position());
            }
        } else {
            throw notEvaluated();
        }
    }

    private void argument(Datum datum) throws IOException, LiteralException {
        if (datum instanceof Datum.Int number) {
            if (number.value().signum() < 0 || number.value().bitLength() > Byte.SIZE) {
                throw new LiteralException("This number does not fit in a byte", datumStart);
            }
            out.write(number.value().intValue());
        } else if (datum instanceof Datum.Char character) {
            ascii(Character.toString(character.codePoint()));
        } else if (datum instanceof Datum.Text text) {
            ascii(text.value());
        } else if (datum instanceof Datum.Bytes bytes) {
            out.write(bytes.value().toByteArray());
        } else {
            throw notEvaluated();
        }
    }

    private void ascii(String text) throws IOException, LiteralException {
        try {
            out.write(Bytestring.from(text).toByteArray());
        } catch (BytestringException fault) {
            throw new LiteralException(fault.reason(), datumStart);
        }
    }

    private boolean take(char mark) throws IOException {
        return port.skipSpaceAndComments() && port.peek() == mark && port.read() == mark;
    }

    private Datum datum() throws IOException, LiteralException {
        port.skipSpaceAndComments();
        datumStart = port.position();
        return port.readDatum().orElseThrow(() -> new LiteralException("The text ends too soon", datumStart));
    }

    private LiteralException notEvaluated() {
        return new LiteralException("This would have to be evaluated, which Octavo never does", datumStart);
    }
}
