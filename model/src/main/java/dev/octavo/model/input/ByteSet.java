package dev.octavo.model.input;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A SET: any of the 256 byte values. As a predicate it takes them signed or unsigned. */
public final class ByteSet implements IntPredicate {
    /** The sets that have names, one for each {@link ByteKind}. */
    public static final List<String> NAMES = List.of("zero", "whitespace", "printable", "control", "high");

    private static final String NOT = "not:";

    private final boolean[] members = new boolean[256];

    private ByteSet(IntPredicate test) {
        for (int value = 0; value < members.length; value++) {
            members[value] = test.test(value);
        }
    }

    /** Returns the set of any of these bytes. */
    public static ByteSet of(byte... bytes) {
        boolean[] seen = new boolean[256];
        for (byte each : bytes) {
            seen[each & 0xff] = true;
        }
        return new ByteSet(value -> seen[value]);
    }

    /** Returns the bytes of a kind. Space counts as printable too, so that a run of printable bytes spans words. */
    public static ByteSet of(ByteKind kind) {
        return new ByteSet(value -> ByteKind.of(value) == kind || (kind == ByteKind.PRINTABLE && value == ' '));
    }

    /**
     * Reads one of the {@link #NAMES}, or BYTES that mean any of them; {@code not:} may stand before either.
     *
     * @throws InputException if the text is neither, or gives no bytes
     */
    public static ByteSet parse(String text) {
        int start = 0;
        while (text.startsWith(NOT, start)) {
            start += NOT.length();
        }
        try {
            ByteSet set = parsePlain(text.substring(start));
            return start / NOT.length() % 2 == 0 ? set : set.negate();
        } catch (InputException fault) {
            throw fault.shift(start);
        }
    }

    private static ByteSet parsePlain(String text) {
        if (NAMES.contains(text)) {
            return of(ByteKind.valueOf(text.toUpperCase(Locale.ROOT)));
        }
        byte[] bytes = ByteForm.parsePrefixed(text);
        if (bytes.length == 0) {
            throw new InputException("A set needs some bytes, or one of the names " + String.join(", ", NAMES));
        }
        return of(bytes);
    }

    @Override
    public boolean test(int value) {
        return members[value & 0xff];
    }

    @Override
    public ByteSet negate() {
        return new ByteSet(value -> !test(value));
    }

    /** Returns the members, from 0 to 255, in order. */
    public IntStream values() {
        return IntStream.range(0, members.length).filter(this);
    }

    /** Returns the members in hex, with runs joined: {@code 09-0D 20}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        values().forEach(value -> {
            boolean follows = value > 0 && test(value - 1);
            boolean precedes = value < 0xff && test(value + 1);
            if (!follows || !precedes) {
                text.append(follows ? '-' : ' ').append("%02X".formatted(value));
            }
        });
        return text.toString().strip();
    }
}
