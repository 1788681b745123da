package dev.octavo.model.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;

/**
 * A place in UTF-8 input, under every reader and port. Hot loops may scan {@link #buffer} from {@link #at} up to
 * {@link #limit} themselves, as long as they pass only ASCII.
 */
final class Cursor {
    static final int END = -1;

    private static final int CHUNK = 64 * 1024;

    /** Enough for the longest look ahead. */
    private static final int SMALLEST = 8;

    final byte[] buffer;
    int at;
    int limit;

    private final InputStream in;
    private final boolean countsChars;
    private boolean ended;

    /** What to add to {@link #at} to get the position. */
    private long origin;

    private Cursor(InputStream in, int size, boolean countsChars) {
        this.in = in;
        this.countsChars = countsChars;
        buffer = new byte[size];
    }

    static Cursor of(InputStream in) {
        return new Cursor(in, CHUNK, false);
    }

    static Cursor of(Bytestring bytes) {
        return new Cursor(bytes.asInputStream(), sizeFor(bytes.length()), false);
    }

    static Cursor of(Reader reader) {
        return new Cursor(new Utf8Stream(reader, CHUNK), CHUNK, true);
    }

    static Cursor of(CharSequence text) {
        int size = sizeFor(text.length());
        return new Cursor(new Utf8Stream(new StringReader(text.toString()), size), size, true);
    }

    static int utf8Length(int c) {
        if (c < 0x800) {
            return c < 0x80 ? 1 : 2;
        }
        return c < 0x10000 ? 3 : 4;
    }

    long position() {
        return origin + at;
    }

    /** Returns the next byte, or {@link #END}. */
    int peek() throws IOException {
        return peek(0);
    }

    int peek(int ahead) throws IOException {
        return ahead < limit - at || fill(ahead + 1) ? buffer[at + ahead] & 0xff : END;
    }

    /** Passes bytes that were peeked at. */
    void skip(int count) {
        at += count;
    }

    /** Passes up to {@code length} bytes, at least one unless that is 0, and returns how many, or {@link #END}. */
    int read(byte[] into, int from, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        if (peek() == END) {
            return END;
        }
        int count = Math.min(length, limit - at);
        System.arraycopy(buffer, at, into, from, count);
        at += count;
        return count;
    }

    /** Passes the next byte if it is the given one. */
    boolean take(int expected) throws IOException {
        boolean found = peek() == expected;
        if (found) {
            at++;
        }
        return found;
    }

    /** Passes the given ASCII text, which must be next. */
    void expect(String text) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            if (!take(text.charAt(i))) {
                throw expected(text);
            }
        }
    }

    /** Returns the next code point, or {@link #END}. */
    int peekChar() throws IOException {
        int first = peek();
        return first < 0x80 ? first : peekSequence(first);
    }

    int nextChar() throws IOException {
        int c = peekChar();
        if (c != END) {
            int length = utf8Length(c);
            at += length;
            origin -= countsChars ? length - Character.charCount(c) : 0;
        }
        return c;
    }

    void skipWhiteSpace() throws IOException {
        while (Characters.isWhiteSpace(peekChar())) {
            nextChar();
        }
    }

    /** Returns the error for finding here something other than what is described. */
    BytestringException expected(String description) throws IOException {
        return expected(description, position());
    }

    /** The same within an escape or token, where a wrong character is reported at the start of the whole. */
    BytestringException expected(String description, long start) throws IOException {
        int c = peekChar();
        return c == END
                ? new BytestringException("Expected " + description + ", but the text ends", position(), true)
                : new BytestringException("Expected " + description + ", found " + Characters.describe(c), start);
    }

    private int peekSequence(int first) throws IOException {
        int length = Integer.numberOfLeadingZeros(~first << 24);
        if (length < 2 || length > 4) {
            throw notUtf8();
        }
        int c = first & (0x7f >> length);
        for (int i = 1; i < length; i++) {
            int next = peek(i);
            if (next == END) {
                throw new BytestringException("The input ends inside a UTF-8 character", position(), true);
            }
            if ((next & 0xc0) != 0x80) {
                throw notUtf8();
            }
            c = (c << 6) | (next & 0x3f);
        }
        if (utf8Length(c) != length || !Characters.isScalarValue(c)) {
            throw notUtf8();
        }
        return c;
    }

    private BytestringException notUtf8() {
        String reason = countsChars ? "Half of a surrogate pair is not a character" : "The input is not valid UTF-8";
        return new BytestringException(reason, position());
    }

    private boolean fill(int wanted) throws IOException {
        System.arraycopy(buffer, at, buffer, 0, limit - at);
        origin += at;
        limit -= at;
        at = 0;
        while (limit < wanted && !ended) {
            int count = in.read(buffer, limit, buffer.length - limit);
            ended = count < 0;
            limit += Math.max(0, count);
        }
        return limit >= wanted;
    }

    private static int sizeFor(int length) {
        return Math.max(SMALLEST, Math.min(CHUNK, length));
    }
}
