package dev.octavo.model.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Objects;

/**
 * The UTF-8 of what a reader gives. A lone surrogate is encoded as if it were a character, so that a {@link Cursor}
 * refuses it in its turn and at its place.
 */
final class Utf8Stream extends InputStream {
    private final Reader reader;
    private final char[] chars;
    private final byte[] bytes;
    private int at;
    private int limit;

    /** 1 if a high surrogate waits at the start of {@link #chars} for its other half, else 0. */
    private int carried;

    Utf8Stream(Reader reader, int chunk) {
        this.reader = reader;
        chars = new char[chunk + 1];
        bytes = new byte[chars.length * 3];
    }

    @Override
    public int read() throws IOException {
        return fill() ? bytes[at++] & 0xff : -1;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        Objects.checkFromIndexSize(from, length, into.length);
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, limit - at);
        System.arraycopy(bytes, at, into, from, count);
        at += count;
        return count;
    }

    private boolean fill() throws IOException {
        while (at == limit) {
            int read = reader.read(chars, carried, chars.length - carried);
            int count = carried + Math.max(0, read);
            carried = read > 0 && Character.isHighSurrogate(chars[count - 1]) ? 1 : 0;
            encode(count - carried);
            if (carried == 1) {
                chars[0] = chars[count - 1];
            }
            if (read < 0) {
                break;
            }
        }
        return at < limit;
    }

    private void encode(int count) {
        int end = 0;
        for (int i = 0; i < count; ) {
            if (chars[i] < 0x80) {
                bytes[end++] = (byte) chars[i++];
                continue;
            }
            int c = Character.codePointAt(chars, i, count);
            int length = Cursor.utf8Length(c);
            bytes[end++] = (byte) ((0xf00 >> length) | (c >> (6 * (length - 1))));
            for (int shift = 6 * (length - 2); shift >= 0; shift -= 6) {
                bytes[end++] = (byte) (0x80 | ((c >> shift) & 0x3f));
            }
            i += Character.charCount(c);
        }
        at = 0;
        limit = end;
    }
}
