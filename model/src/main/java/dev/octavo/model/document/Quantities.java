package dev.octavo.model.document;

import java.util.List;
import java.util.Locale;

/** Offsets, counts and sizes as every message words them. */
public final class Quantities {
    private static final List<String> UNITS = List.of("KiB", "MiB", "GiB", "TiB", "PiB", "EiB");

    private Quantities() {}

    /** Returns the like of {@code 0x7E}. */
    public static String offset(long offset) {
        return "0x" + Long.toHexString(offset).toUpperCase(Locale.ROOT);
    }

    /** Returns the like of {@code 1,204}. */
    public static String number(long value) {
        // By hand, because the first String.format of a run loads locale data and delays the window.
        StringBuilder digits = new StringBuilder(Long.toString(value));
        int first = value < 0 ? 1 : 0;
        for (int at = digits.length() - 3; at > first; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** Returns the like of {@code 1 match} or {@code 1,204 matches}. */
    public static String count(long count, String one, String many) {
        return number(count) + " " + (count == 1 ? one : many);
    }

    /** Returns an exact size: {@code 1,204 bytes}. */
    public static String bytes(long count) {
        return count(count, "byte", "bytes");
    }

    /** Returns a size at a glance: exact below 10 KiB, then the like of {@code 1.5 GiB}. */
    public static String size(long count) {
        if (count < 10 * 1024) {
            return bytes(count);
        }
        int power = (63 - Long.numberOfLeadingZeros(count)) / 10;
        long tenths = Math.round(10.0 * count / (1L << (10 * power)));
        return tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10) + " " + UNITS.get(power - 1);
    }
}
