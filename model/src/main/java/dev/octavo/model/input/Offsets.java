package dev.octavo.model.input;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads OFFSET, RANGE and LENGTH. A number is {@code 1024}, {@code 1,024}, {@code 0x400}, {@code #x400}, {@code 400h},
 * {@code 1KiB} or {@code 1.5 MiB}. Every method throws {@link InputException} at what it cannot read.
 */
public final class Offsets {
    private static final List<String> UNITS = List.of("KiB", "MiB", "GiB", "TiB", "PiB", "EiB");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(,\\d{3}){1,7}");
    private static final Pattern VAGUE_UNIT = Pattern.compile("(?i)[\\d.]+ ?[KMGT]B?");

    private Offsets() {}

    /** Returns an offset from 0 to {@code size}, both included. After a minus sign it counts back from the end. */
    public static long parse(String text, long size) {
        return place(Token.of(text)).resolve(size);
    }

    /** Returns {@code START..END}, of which either may be left out, or {@code START+LENGTH}, within {@code size}. */
    public static Range parseRange(String text, long size) {
        return span(Token.of(text)).resolve(size);
    }

    /** Returns a count of bytes, which has no sign. */
    public static long parseLength(String text) {
        return length(Token.of(text));
    }

    /** Throws unless the text is written as an offset, for when the size is not yet known. */
    public static void checkOffset(String text) {
        place(Token.of(text));
    }

    /** Throws unless the text is written as a range, for when the size is not yet known. */
    public static void checkRange(String text) {
        span(Token.of(text));
    }

    /** Returns whether the text is meant as a range and not an offset, for a field that takes either. */
    public static boolean isRange(String text) {
        return text.contains("..") || text.contains("+");
    }

    private static Span span(Token token) {
        int dots = token.text().indexOf("..");
        if (dots >= 0) {
            Token first = token.before(dots).strip();
            Token last = token.from(dots + 2).strip();
            Place start = first.isEmpty() ? Place.START : place(first);
            Place end = last.isEmpty() ? Place.END : place(last);
            return size -> between(start.resolve(size), end.resolve(size));
        }
        int plus = token.text().indexOf('+');
        if (plus < 0) {
            throw new InputException(token.quoted() + " is not a range: write START..END or START+LENGTH");
        }
        Place start = place(token.before(plus).strip());
        long length = length(token.from(plus + 1).strip());
        return size -> ofLength(start.resolve(size), length, size);
    }

    private static Range between(long start, long end) {
        if (end < start) {
            throw new InputException("The range ends at " + Quantities.offset(end) + ", before its start at "
                    + Quantities.offset(start));
        }
        return new Range(start, end);
    }

    private static Range ofLength(long start, long length, long size) {
        if (length > size - start) {
            throw new InputException("A range of " + Quantities.bytes(length) + " from " + Quantities.offset(start)
                    + " runs past the end, at " + Quantities.offset(size));
        }
        return Range.ofLength(start, length);
    }

    private static Place place(Token token) {
        boolean fromEnd = token.startsWith("-");
        return new Place(length(fromEnd ? token.from(1) : token), fromEnd);
    }

    private static long length(Token token) {
        if (token.isEmpty()) {
            throw token.fault("Expected a number, such as 1024, 0x400 or 1KiB");
        }
        if (token.startsWith("-")) {
            throw token.fault("A length cannot be negative");
        }
        BigInteger value = number(token);
        if (value.bitLength() >= Long.SIZE) {
            throw token.fault(token.quoted() + " is too large: sizes end below 8 EiB");
        }
        return value.longValue();
    }

    private static BigInteger number(Token token) {
        for (int i = 0; i < UNITS.size(); i++) {
            if (token.endsWith(UNITS.get(i))) {
                return scaled(token.dropLast(UNITS.get(i).length()).strip(), i);
            }
        }
        if (VAGUE_UNIT.matcher(token.text()).matches()) {
            throw token.fault(token.quoted() + " could count in 1000s or 1024s: write KiB, MiB, GiB or TiB");
        }
        boolean grouped = GROUPED.matcher(token.text()).matches();
        return grouped ? new BigInteger(token.text().replace(",", "")) : token.natural();
    }

    private static BigInteger scaled(Token amount, int unit) {
        int shift = 10 * (unit + 1);
        int point = amount.text().indexOf('.');
        if (point < 0) {
            return amount.natural().shiftLeft(shift);
        }
        Token decimals = amount.from(point + 1);
        BigInteger whole = amount.before(point).digits(10).shiftLeft(shift);
        BigInteger[] fraction = decimals.digits(10)
                .shiftLeft(shift)
                .divideAndRemainder(BigInteger.TEN.pow(decimals.text().length()));
        if (fraction[1].signum() != 0) {
            throw amount.fault(amount.text() + " " + UNITS.get(unit) + " is not a whole number of bytes");
        }
        return whole.add(fraction[0]);
    }

    /** An offset that waits for a size. */
    private record Place(long distance, boolean fromEnd) {
        static final Place START = new Place(0, false);
        static final Place END = new Place(0, true);

        long resolve(long size) {
            if (distance <= size) {
                return fromEnd ? size - distance : distance;
            }
            throw new InputException(
                    fromEnd
                            ? "Cannot count back " + Quantities.bytes(distance) + ": the size is "
                                    + Quantities.bytes(size)
                            : "Offset " + Quantities.offset(distance) + " is past the end, at "
                                    + Quantities.offset(size));
        }
    }

    /** A range that waits for a size. */
    private interface Span {
        Range resolve(long size);
    }
}
