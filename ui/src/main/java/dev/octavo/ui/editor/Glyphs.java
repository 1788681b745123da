package dev.octavo.ui.editor;

import dev.octavo.model.bytes.Notation;
import java.util.Locale;

/** The text that stands for a byte or an offset in the panes. */
final class Glyphs {
    static final String NOTATION_OPEN = "#u8\"";
    static final String NOTATION_CLOSE = "\"";
    static final int WIDEST_NOTATION = "\\xff;".length();

    private static final int LEAST_OFFSET_DIGITS = 8;

    private Glyphs() {}

    static char hexDigit(int nibble, boolean upperCase) {
        return (upperCase ? "0123456789ABCDEF" : "0123456789abcdef").charAt(nibble);
    }

    /** A middle dot stands for what cannot be printed, so that it is never taken for a full stop. */
    static char ascii(int value) {
        return value >= ' ' && value <= '~' ? (char) value : '\u00B7';
    }

    static String notation(int value) {
        return Notation.textOf(value);
    }

    static int offsetDigits(long size, int radix) {
        return Math.max(LEAST_OFFSET_DIGITS, Long.toString(size, radix).length());
    }

    static String number(long value, int digits, int radix, boolean upperCase) {
        String text = Long.toString(value, radix);
        return "0".repeat(Math.max(0, digits - text.length())) + (upperCase ? text.toUpperCase(Locale.ROOT) : text);
    }
}
