package dev.octavo.model.search;

import dev.octavo.model.document.Quantities;
import java.nio.ByteBuffer;
import java.util.HexFormat;

/** A pattern of fixed length in which each byte has a mask of the bits that count. */
final class MaskedBytes {
    private static final int MOST_DESCRIBED = 12;

    private final int length;

    // Eight places to a little-endian word. Past the last place, no bit counts.
    private final long[] values;
    private final long[] masks;

    MaskedBytes(byte[] values, byte[] masks) {
        if (values.length == 0 || values.length > Finder.LONGEST_PATTERN) {
            throw new IllegalArgumentException("A pattern cannot have " + values.length + " bytes");
        }
        length = values.length;
        this.values = new long[(length + Long.BYTES - 1) / Long.BYTES];
        this.masks = new long[this.values.length];
        for (int place = 0; place < length; place++) {
            this.values[place / Long.BYTES] |= (values[place] & masks[place] & 0xffL) << shift(place);
            this.masks[place / Long.BYTES] |= (masks[place] & 0xffL) << shift(place);
        }
    }

    int length() {
        return length;
    }

    int value(int place) {
        return (int) (values[place / Long.BYTES] >> shift(place)) & 0xff;
    }

    int mask(int place) {
        return (int) (masks[place / Long.BYTES] >> shift(place)) & 0xff;
    }

    boolean accepts(int place, int value) {
        return (value & mask(place)) == value(place);
    }

    /** Returns the length if the bytes of a window match from {@code at} on, and else a smaller count of those that do. */
    int agreement(ByteBuffer bytes, int at) {
        for (int word = 0; word < values.length; word++) {
            if ((bytes.getLong(at + word * Long.BYTES) & masks[word]) != values[word]) {
                return word * Long.BYTES;
            }
        }
        return length;
    }

    /** Returns the like of {@code 3 bytes: 89 4? 41/61}. */
    String describe() {
        StringBuilder text = new StringBuilder(Quantities.bytes(length)).append(':');
        for (int place = 0; place < Math.min(length, MOST_DESCRIBED); place++) {
            text.append(' ').append(describe(place));
        }
        return length > MOST_DESCRIBED ? text + " \u2026" : text.toString();
    }

    private String describe(int place) {
        HexFormat hex = HexFormat.of().withUpperCase();
        int value = value(place);
        int free = ~mask(place) & 0xff;
        if (Integer.bitCount(free) == 1) {
            return hex.toHexDigits((byte) value) + "/" + hex.toHexDigits((byte) (value | free));
        }
        return "" + ((free & 0xf0) == 0 ? hex.toHighHexDigit(value) : '?')
                + ((free & 0x0f) == 0 ? hex.toLowHexDigit(value) : '?');
    }

    private static int shift(int place) {
        return place % Long.BYTES * Byte.SIZE;
    }
}
