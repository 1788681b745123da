package dev.octavo.model.bytes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;

/**
 * A way to spell any bytes as ASCII text, and to read them back. Codecs are immutable and safe to share.
 *
 * <p>Bad text throws {@link BytestringException}. The methods that take streams work in bounded memory and linear time,
 * do their own buffering, and neither flush nor close anything. When one throws, part of its output may be written.
 */
public final class Codec {
    /** SRFI-207's notation on one line: {@code #u8"\x89;PNG\r\n"}. It reads wrapped literals too. */
    public static final Codec NOTATION = new Codec(new NotationSyntax(NotationSyntax.UNWRAPPED, 0));

    /** The list notation: {@code #u8(137 80 78 71)}. It also reads {@code #x89} and its kin, and skips comments. */
    public static final Codec LIST = new Codec(new ListSyntax());

    /** Pairs of hex digits: {@code 89504e47}. It reads either case, and no white space. */
    public static final Codec HEX = new Codec(new HexSyntax());

    /** Padded base64 on one line: {@code iVBORw==}. It skips white space, and reads text with no padding too. */
    public static final Codec BASE64 = base64("+/");

    /** A multiple of three, for base64, and small enough that a chunk and its text stay in a core's cache. */
    private static final int CHUNK = 48 * 1024;

    private final Syntax syntax;

    private Codec(Syntax syntax) {
        this.syntax = syntax;
    }

    /**
     * Returns base64 with two other symbols in place of {@code +/}, such as {@code -_} for URLs.
     *
     * @throws BytestringException unless they are two different ASCII symbols other than {@code =}
     */
    public static Codec base64(String symbols) {
        return new Codec(new Base64Syntax(symbols));
    }

    /**
     * Returns {@link #NOTATION} in lines of at most {@code width} columns, joined by a backslash, a line feed and
     * {@code indent} spaces. An escape is never broken, so lines may overrun a width below {@code indent + 6}, or 5.
     *
     * @throws IllegalArgumentException if the width is not positive or the indent is negative
     */
    public static Codec wrappedNotation(int width, int indent) {
        if (width < 1 || indent < 0) {
            throw new IllegalArgumentException("Cannot wrap at width " + width + " with indent " + indent);
        }
        return new Codec(new NotationSyntax(width, indent));
    }

    /** Returns the text of the bytes. */
    public String encode(Bytestring bytes) {
        Bytestring ascii = InMemory.collect(text -> encode(bytes.asInputStream(), chunkFor(bytes), text));
        return new String(ascii.array(), ISO_8859_1);
    }

    /** Writes the text of all that is left in a stream, as ASCII. */
    public void encode(InputStream bytes, OutputStream text) throws IOException {
        encode(bytes, CHUNK, new Sink(text));
    }

    /** Appends the text of the bytes to a port, a writer or a builder. */
    public void write(Bytestring bytes, Appendable text) throws IOException {
        encode(bytes.asInputStream(), chunkFor(bytes), new Sink(new Appender(text)));
    }

    /** Appends the text of all that is left in a stream to a port, a writer or a builder. */
    public void write(InputStream bytes, Appendable text) throws IOException {
        encode(bytes, new Appender(text));
    }

    /** Returns the bytes that the whole text spells. Nothing may stand before or after a literal, not even a space. */
    public Bytestring decode(CharSequence text) {
        return InMemory.collect(bytes -> decode(Cursor.of(text), bytes));
    }

    /** Writes the bytes that all the rest of a reader spells. Positions in errors count {@code char}s. */
    public void decode(Reader text, OutputStream bytes) throws IOException {
        decode(Cursor.of(text), new Sink(bytes));
    }

    /** Writes the bytes that all the rest of a UTF-8 stream spells. Positions in errors count bytes. */
    public void decode(InputStream text, OutputStream bytes) throws IOException {
        decode(Cursor.of(text), new Sink(bytes));
    }

    /**
     * Writes the bytes of the literal that starts at the port's next byte, and leaves the port just past it. Hex and
     * base64 have no closing mark, so they run to the end of the port.
     */
    public void read(InputPort text, OutputStream bytes) throws IOException {
        Sink sink = new Sink(bytes);
        syntax.read(text.cursor(), sink);
        sink.drain();
    }

    private void encode(InputStream bytes, int chunkSize, Sink text) throws IOException {
        Syntax.Encoder encoder = syntax.begin(text);
        byte[] chunk = new byte[chunkSize];
        int length;
        do {
            length = bytes.readNBytes(chunk, 0, chunkSize);
            if (length > 0) {
                encoder.write(chunk, length);
            }
        } while (length == chunkSize);
        encoder.end();
        text.drain();
    }

    private void decode(Cursor text, Sink bytes) throws IOException {
        syntax.read(text, bytes);
        if (text.peek() != Cursor.END) {
            throw text.expected("nothing after the literal");
        }
        bytes.drain();
    }

    private static int chunkFor(Bytestring bytes) {
        return Math.max(1, Math.min(CHUNK, bytes.length()));
    }

    private static final class Appender extends OutputStream {
        private final Appendable text;

        Appender(Appendable text) {
            this.text = text;
        }

        @Override
        public void write(int ascii) throws IOException {
            text.append((char) ascii);
        }

        @Override
        public void write(byte[] ascii, int from, int length) throws IOException {
            text.append(new String(ascii, from, length, ISO_8859_1));
        }
    }
}
