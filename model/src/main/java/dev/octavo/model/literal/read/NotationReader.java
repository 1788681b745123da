package dev.octavo.model.literal.read;

import dev.octavo.model.bytes.BytestringException;
import dev.octavo.model.bytes.Codec;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;

/** Reads any number of {@code #u8"..."} literals in a row, as the notation pane and {@code octavo split} show them. */
final class NotationReader {
    private static final String OPENING = "#u8\"";
    private static final int CHUNK = 64 * 1024;

    private final Cursor text;
    private final OutputStream out;
    private final StringBuilder content = new StringBuilder();

    private NotationReader(Cursor text, OutputStream out) {
        this.text = text;
        this.out = out;
    }

    static void read(Cursor text, OutputStream out) throws IOException, LiteralException {
        NotationReader reader = new NotationReader(text, out);
        reader.skipBlanks();
        do {
            reader.literal();
            reader.skipBlanks();
        } while (text.peek() != Cursor.END);
    }

    private void skipBlanks() throws IOException {
        for (text.skipSpace(); text.peek() == ';'; text.skipSpace()) {
            text.skipLine();
        }
    }

    /** Hands the content to the library in chunks that end between escapes. */
    private void literal() throws IOException, LiteralException {
        if (!text.take(OPENING)) {
            throw text.expected(OPENING);
        }
        while (text.peek() != '"' && text.peek() != Cursor.END) {
            if (copy() == '\\' && text.peek() != Cursor.END) {
                copyEscape();
            }
            if (content.length() >= CHUNK) {
                decode();
            }
        }
        decode();
        if (!text.take("\"")) {
            throw text.expected("a closing quote");
        }
    }

    private void copyEscape() throws IOException {
        if (Cursor.isSpace(text.peek())) {
            copyContinuation();
        } else if (copy() == 'x') {
            while (HexFormat.isHexDigit(text.peek()) && content.length() < 2 * CHUNK) {
                copy();
            }
            if (text.peek() == ';') {
                copy();
            }
        }
    }

    /** Keeps only the first line end, so that blank lines do no harm, and the length, so that positions hold. */
    private void copyContinuation() throws IOException {
        boolean ended = false;
        while (Cursor.isSpace(text.peek())) {
            boolean ends = Cursor.isLineEnd(text.next());
            content.append(ends && !ended ? '\n' : ' ');
            ended |= ends;
        }
    }

    private int copy() throws IOException {
        int character = text.next();
        content.append((char) character);
        return character;
    }

    private void decode() throws IOException, LiteralException {
        try {
            out.write(Codec.NOTATION.decode(OPENING + content + '"').toByteArray());
        } catch (BytestringException fault) {
            throw new LiteralException(
                    fault.reason(), text.position() - content.length() - OPENING.length() + fault.position());
        }
        content.setLength(0);
    }
}
