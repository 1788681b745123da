package dev.octavo.model.format.tree;

import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Wording that the formats share. */
public final class Words {
    private static final int BRIEF = 80;

    private Words() {}

    /** Returns the like of {@code 48 × 32}. */
    public static String dimensions(long width, long height) {
        return width + " × " + height;
    }

    /** Returns a number with some of its last digits after the point: {@code 0.45455}. */
    public static String decimal(long value, int places) {
        return BigDecimal.valueOf(value, places).stripTrailingZeros().toPlainString();
    }

    public static String twoDigits(long value) {
        return (value < 10 ? "0" : "") + value;
    }

    /** Returns the start of a text, short enough for a summary. */
    public static String brief(String text) {
        return text.codePointCount(0, text.length()) <= BRIEF
                ? text
                : text.substring(0, text.offsetByCodePoints(0, BRIEF)) + "…";
    }

    /** Returns a set of flags in hex and in words. The names are keyed by the number of the bit. */
    public static String flags(long value, int size, Map<Integer, String> names) {
        String set = IntStream.range(0, Byte.SIZE * size)
                .filter(bit -> (value >> bit & 1) != 0 && names.containsKey(bit))
                .mapToObj(names::get)
                .collect(Collectors.joining(", "));
        return "0x" + Fields.hex(value, size) + (set.isEmpty() ? "" : " (" + set + ")");
    }
}
