package dev.octavo.model.literal.write;

import java.util.HexFormat;
import java.util.function.IntFunction;

/** How a literal writes each byte, which may depend on the byte before. Values are from 0 to 255. */
@FunctionalInterface
interface Spelling {
    /** Stands for the byte before the first of a line. */
    int LINE_START = 256;

    String of(int previous, int value);

    /** Returns what must follow the value when it is the last of a line. */
    default String atLineEnd(int value) {
        return "";
    }

    static Spelling separated(String separator, IntFunction<String> item) {
        return (previous, value) -> (previous == LINE_START ? "" : separator) + item.apply(value);
    }

    /** Returns the spelling {@code 0x89, 0x50}. */
    static Spelling hexList() {
        return separated(", ", value -> "0x" + hex(value));
    }

    static String hex(int value) {
        return HexFormat.of().toHexDigits((byte) value);
    }

    static boolean isPrintable(int value) {
        return ' ' <= value && value <= '~';
    }

    /** Returns the byte within double quotes, using only the escapes on which C, Python and Rust agree. */
    static String quoted(int value) {
        return switch (value) {
            case '\t' -> "\\t";
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '"' -> "\\\"";
            case '\\' -> "\\\\";
            default -> isPrintable(value) ? Character.toString(value) : "\\x" + hex(value);
        };
    }
}
