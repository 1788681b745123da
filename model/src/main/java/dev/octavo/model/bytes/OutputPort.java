package dev.octavo.model.bytes;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A growing buffer that can be written by byte, by UTF-8 character and by datum. A write that throws {@link
 * BytestringException} adds nothing. Once it is closed, every other method throws {@link IOException}.
 */
public final class OutputPort extends OutputStream implements Appendable {
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    private final boolean binary;
    private boolean closed;

    private OutputPort(boolean binary) {
        this.binary = binary;
    }

    /** Opens an empty string port, which refuses NUL. */
    public static OutputPort forString() {
        return new OutputPort(false);
    }

    /** Opens an empty string port. As in Script-Fu, the initial string is accepted and ignored. */
    public static OutputPort forString(String ignored) {
        return forString();
    }

    /** Opens an empty binary port, which takes any byte. */
    public static OutputPort forBytes() {
        return new OutputPort(true);
    }

    /** Writes a byte, which must be from 0 to 255. */
    public void writeByte(int value) throws IOException {
        write(Parts.checkByte(value, 0));
    }

    /** Writes the low eight bits of the value, as any stream does. {@link #writeByte} is the strict form. */
    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value});
    }

    /** Writes {@code length} bytes of an array. */
    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        Objects.checkFromIndexSize(from, length, bytes.length);
        checkWritable(IntStream.range(from, from + length).map(i -> bytes[i]).iterator());
        buffer.write(bytes, from, length);
    }

    /** Writes a code point, which may not be a surrogate, as UTF-8. */
    public void writeChar(int codePoint) throws IOException {
        append(Character.toString(Characters.checkScalarValue(codePoint, 0)));
    }

    /** Writes a datum so that {@link InputPort#readDatum} gives it back. Nothing is put between one and the next. */
    public void writeDatum(Datum datum) throws IOException {
        checkOpen();
        datum.writeTo(this);
    }

    /** Writes a character, which may not be half of a surrogate pair, as UTF-8. */
    @Override
    public OutputPort append(char c) throws IOException {
        writeChar(c);
        return this;
    }

    /** Writes text as UTF-8, with no quotes or escapes. */
    @Override
    @SuppressWarnings("exports") // Callers need no JSpecify: a missing annotation is ignored.
    public OutputPort append(@Nullable CharSequence text) throws IOException {
        write(Encoding.UTF_8.encode(String.valueOf(text)).array());
        return this;
    }

    /** Writes the {@code char}s of a range of the text as UTF-8, with no quotes or escapes. */
    @Override
    @SuppressWarnings("exports") // Callers need no JSpecify: a missing annotation is ignored.
    public OutputPort append(@Nullable CharSequence text, int start, int end) throws IOException {
        return append((text == null ? "null" : text).subSequence(start, end));
    }

    /**
     * Returns all that has been written, as text.
     *
     * @throws BytestringException if bytes were written that are not UTF-8
     */
    public String text() throws IOException {
        return Encoding.UTF_8.decode(bytes());
    }

    /** Returns a copy of all that has been written. */
    public Bytestring bytes() throws IOException {
        checkOpen();
        return new Bytestring(buffer.toByteArray());
    }

    /** Closes the port. Closing again does nothing. */
    @Override
    public void close() {
        closed = true;
    }

    void checkWritable(PrimitiveIterator.OfInt bytes) throws IOException {
        checkOpen();
        for (long position = buffer.size(); !binary && bytes.hasNext(); position++) {
            if (bytes.nextInt() == 0) {
                throw new BytestringException("A string port cannot hold NUL", position);
            }
        }
    }

    private void checkOpen() throws IOException {
        if (closed) {
            throw new IOException("The port is closed");
        }
    }
}
