package dev.octavo.model.input;

/** The five kinds that byte values fall into. Each value is of exactly one. */
public enum ByteKind {
    /** 00. */
    ZERO,
    /** The ASCII characters that leave ink: 21 to 7E. */
    PRINTABLE,
    /** Space, tab, line feed, vertical tab, form feed and carriage return. */
    WHITESPACE,
    /** The rest of ASCII. */
    CONTROL,
    /** 80 to FF. */
    HIGH;

    private static final ByteKind[] TABLE = new ByteKind[256];

    static {
        for (int value = 0; value < TABLE.length; value++) {
            TABLE[value] = classify(value);
        }
    }

    /** Returns the kind of a byte, which may be given signed or unsigned. */
    public static ByteKind of(int value) {
        return TABLE[value & 0xff];
    }

    private static ByteKind classify(int value) {
        if (value == 0) {
            return ZERO;
        }
        if (value == ' ' || (value >= '\t' && value <= '\r')) {
            return WHITESPACE;
        }
        if (value < ' ' || value == 0x7f) {
            return CONTROL;
        }
        return value < 0x80 ? PRINTABLE : HIGH;
    }
}
