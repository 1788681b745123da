package dev.octavo.model.analysis.value;

import dev.octavo.model.input.InputException;
import dev.octavo.model.input.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Pattern;

/** An IEEE 754 binary number of 2, 4 or 8 bytes. */
record FloatType(int size) implements WordType {
    private static final Pattern NOT_ZERO = Pattern.compile("[^eE]*[1-9].*");

    @Override
    public String label() {
        return "Float " + Byte.SIZE * size;
    }

    /** Gives the fewest digits that read back as the same bits. */
    @Override
    public Optional<String> format(long bits) {
        double value = valueOf(bits);
        if (!Double.isFinite(value) || value == 0) {
            return Optional.of(Double.toString(value).replace(".0", ""));
        }
        for (int digits = 1; ; digits++) {
            BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
            if (bitsOf(size == Float.BYTES ? rounded.floatValue() : rounded.doubleValue()) == bits) {
                boolean plain = Math.abs(value) >= 1e-4 && Math.abs(value) < 1e15;
                return Optional.of(
                        plain ? rounded.toPlainString() : rounded.toString().replace('E', 'e'));
            }
        }
    }

    @Override
    public long parse(String text) {
        String typed = text.strip();
        double value = size == Float.BYTES ? Numbers.parseFloat(typed) : Numbers.parseDouble(typed);
        long bits = bitsOf(value);
        if (Double.isFinite(value) && Double.isInfinite(valueOf(bits))) {
            throw outOfRange(typed, "largest", bitsOf(Double.POSITIVE_INFINITY) - 1);
        }
        if (valueOf(bits) == 0 && NOT_ZERO.matcher(typed).matches()) {
            throw outOfRange(typed, "smallest above zero", 1);
        }
        return bits;
    }

    private InputException outOfRange(String typed, String extreme, long bits) {
        return new InputException(InputException.quote(typed) + " is out of range: the " + extreme + " is "
                + format(bits).orElseThrow());
    }

    private double valueOf(long bits) {
        return switch (size) {
            case Double.BYTES -> Double.longBitsToDouble(bits);
            case Float.BYTES -> Float.intBitsToFloat((int) bits);
            default -> Halves.toDouble((int) bits);
        };
    }

    private long bitsOf(double value) {
        return switch (size) {
            case Double.BYTES -> Double.doubleToLongBits(value);
            case Float.BYTES -> Integer.toUnsignedLong(Float.floatToIntBits((float) value));
            default -> Halves.fromDouble(value);
        };
    }
}
