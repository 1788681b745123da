package dev.octavo.model.bytes;

import java.util.HexFormat;
import java.util.Locale;

/** Classes of characters as Scheme draws them, and their names in messages. */
final class Characters {
    private Characters() {}

    static boolean isPrintableAscii(int c) {
        return c >= ' ' && c <= '~';
    }

    /** Unicode's White_Space. {@link Character#isWhitespace} leaves out no-break spaces and takes in four controls. */
    static boolean isWhiteSpace(int c) {
        return c <= ' ' ? c == ' ' || (c >= '\t' && c <= '\r') : c >= 0x85 && (c == 0x85 || Character.isSpaceChar(c));
    }

    static boolean isScalarValue(int c) {
        return Character.isValidCodePoint(c) && (c < Character.MIN_SURROGATE || c > Character.MAX_SURROGATE);
    }

    static int checkScalarValue(int c, long position) {
        if (!isScalarValue(c)) {
            throw new BytestringException(codeOf(c) + " is not a Unicode character", position);
        }
        return c;
    }

    static void checkScalarValues(String text) {
        for (int i = 0; i < text.length(); ) {
            i += Character.charCount(checkScalarValue(text.codePointAt(i), i));
        }
    }

    /** Returns the value of an ASCII hex digit, or -1 for anything else. */
    static int hexValue(int c) {
        return c >= 0 && HexFormat.isHexDigit(c) ? HexFormat.fromHexDigit(c) : -1;
    }

    static int toLowerAscii(int c) {
        return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
    }

    /** Returns a name that is safe to show anywhere: {@code 'a'}, {@code a tab} or {@code U+03BB}. */
    static String describe(int c) {
        return switch (c) {
            case ' ' -> "a space";
            case '\t' -> "a tab";
            case '\n', '\r' -> "a line break";
            default -> isPrintableAscii(c) ? "'" + (char) c + "'" : codeOf(c);
        };
    }

    static String codeOf(int c) {
        return String.format(Locale.ROOT, "U+%04X", c);
    }
}
