package dev.octavo.model.bytes;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Objects;
import java.util.Optional;

/**
 * A source that can be read by byte, by UTF-8 character and by datum, all from one cursor. Bad text throws {@link
 * BytestringException} with its {@link #position}. Once it is closed, every read throws {@link IOException}.
 */
public final class InputPort extends InputStream {
    private final Closeable source;
    private final Cursor cursor;
    private boolean closed;

    private InputPort(Closeable source, Cursor cursor) {
        this.source = source;
        this.cursor = cursor;
    }

    /**
     * Opens a string port on the UTF-8 of the text, which ends at its first NUL if it has one.
     *
     * @throws BytestringException if half of a surrogate pair comes before that
     */
    public static InputPort ofString(String text) {
        int nul = text.indexOf('\0');
        return over(Encoding.UTF_8.encode(nul < 0 ? text : text.substring(0, nul)));
    }

    /** Opens a binary port on a copy of the bytes. NUL is a byte like any other. */
    public static InputPort ofBytes(Bytestring bytes) {
        return over(bytes.copy());
    }

    /** Opens a binary port on a stream of any length. The port reads ahead, so read the rest through it too. */
    public static InputPort ofStream(InputStream in) {
        return new InputPort(in, Cursor.of(in));
    }

    /** Opens a port on the UTF-8 of a reader of any length, NUL included. It reads ahead, as a stream's port does. */
    public static InputPort ofReader(Reader in) {
        return new InputPort(in, Cursor.of(in));
    }

    /** Returns how many bytes have been read. On a reader, what was read as characters or data counts in chars. */
    public long position() {
        return cursor.position();
    }

    /** Reads a byte, from 0 to 255, or returns -1 at the end. */
    @Override
    public int read() throws IOException {
        int value = peek();
        if (value != Cursor.END) {
            cursor.skip(1);
        }
        return value;
    }

    /** Reads up to {@code length} bytes and returns how many, or -1 at the end. */
    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        Objects.checkFromIndexSize(from, length, into.length);
        return cursor().read(into, from, length);
    }

    /** Returns what {@link #read()} would, and stays in place. */
    public int peek() throws IOException {
        return cursor().peek();
    }

    /** Reads a code point, or returns -1 at the end. If the bytes are not UTF-8 it throws, and stays in place. */
    public int readChar() throws IOException {
        return cursor().nextChar();
    }

    /** Returns what {@link #readChar} would, and stays in place. */
    public int peekChar() throws IOException {
        return cursor().peekChar();
    }

    /**
     * Reads the next datum and stops just past it, or returns nothing if only white space and comments are left. Data
     * may nest 256 deep, and a symbol or number outside bars may have 10,000 characters.
     */
    public Optional<Datum> readDatum() throws IOException {
        return skipSpaceAndComments() ? Optional.of(new DatumReader(cursor).read()) : Optional.empty();
    }

    /** Passes white space and Scheme's three kinds of comment, and returns whether anything is left. */
    public boolean skipSpaceAndComments() throws IOException {
        new DatumReader(cursor()).skipSpaceAndComments();
        return cursor.peek() != Cursor.END;
    }

    /** Closes the port and its stream or reader. Closing again does nothing. */
    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            source.close();
        }
    }

    Cursor cursor() throws IOException {
        if (closed) {
            throw new IOException("The port is closed");
        }
        return cursor;
    }

    private static InputPort over(Bytestring bytes) {
        return new InputPort(InputStream.nullInputStream(), Cursor.of(bytes));
    }
}
