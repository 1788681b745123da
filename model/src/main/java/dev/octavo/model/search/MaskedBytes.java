package dev.octavo.model.search;

import java.util.Arrays;

/** A pattern of fixed length in which each byte has a mask of the bits that count. */
final class MaskedBytes {
    private final byte[] values;
    private final byte[] masks;
    private final boolean exact;

    MaskedBytes(byte[] values, byte[] masks) {
        if (values.length == 0 || values.length > Finder.LONGEST_PATTERN) {
            throw new IllegalArgumentException("A pattern cannot have " + values.length + " bytes");
        }
        this.values = new byte[values.length];
        this.masks = masks.clone();
        int common = -1;
        for (int i = 0; i < values.length; i++) {
            this.values[i] = (byte) (values[i] & masks[i]);
            common &= masks[i];
        }
        exact = common == -1;
    }

    int length() {
        return values.length;
    }

    int value(int index) {
        return values[index] & 0xff;
    }

    int mask(int index) {
        return masks[index] & 0xff;
    }

    /** Returns a number below 65,536 that two places share if they accept the same bytes. */
    int kind(int index) {
        return mask(index) << 8 | value(index);
    }

    boolean accepts(int index, int value) {
        return (value & mask(index)) == value(index);
    }

    /** Returns how many of the pattern's leading bytes agree with those from {@code at} on. */
    int agreement(byte[] bytes, int at) {
        if (exact && values.length > Long.BYTES) {
            int differs = Arrays.mismatch(values, 0, values.length, bytes, at, at + values.length);
            return differs < 0 ? values.length : differs;
        }
        int agreed = 0;
        while (agreed < values.length && (bytes[at + agreed] & masks[agreed]) == values[agreed]) {
            agreed++;
        }
        return agreed;
    }
}
