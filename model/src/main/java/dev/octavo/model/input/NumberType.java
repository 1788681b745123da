package dev.octavo.model.input;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * How a typed number becomes bytes.
 *
 * @param kind {@code u} for unsigned, {@code i} for two's complement or {@code f} for IEEE 754
 */
record NumberType(char kind, int bits, ByteOrder order) {
    /** A comma parts numbers only before a space, so that {@code 1,000} is refused and not read as two. */
    private static final Pattern WORD = Pattern.compile("(\\S+?),?(?=\\s|$)");

    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    /** Returns the bytes of each number in turn. */
    byte[] parse(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (Token word : Token.matches(WORD, text)) {
            long value = kind == 'f' ? floatBits(word) : integerBits(word);
            bytes.writeBytes(Numbers.toBytes(value, bits / Byte.SIZE, order));
        }
        return bytes.toByteArray();
    }

    long integerBits(Token word) {
        BigInteger value = word.startsWith("-")
                ? word.from(1).natural().negate()
                : word.from(word.startsWith("+") ? 1 : 0).natural();
        BigInteger limit = BigInteger.ONE.shiftLeft(kind == 'i' ? bits - 1 : bits);
        BigInteger least = kind == 'i' ? limit.negate() : BigInteger.ZERO;
        if (value.compareTo(least) < 0 || value.compareTo(limit) >= 0) {
            throw word.fault(word.quoted() + " does not fit " + kind + bits + ", which holds " + least + " to "
                    + limit.subtract(BigInteger.ONE));
        }
        return value.longValue();
    }

    long floatBits(Token word) {
        double value = switch (word.text().toLowerCase(Locale.ROOT)) {
            case "nan" -> Double.NaN;
            case "inf", "+inf", "infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            default -> finite(word);
        };
        return bits == Float.SIZE ? Float.floatToIntBits((float) value) : Double.doubleToLongBits(value);
    }

    private double finite(Token word) {
        if (!DECIMAL.matcher(word.text()).matches()) {
            throw word.fault(word.quoted() + " is not a number such as 1.5, -2e10, inf or nan");
        }
        // Reading a double and then narrowing it would round twice.
        double value = bits == Float.SIZE ? Float.parseFloat(word.text()) : Double.parseDouble(word.text());
        if (Double.isInfinite(value)) {
            throw word.fault(word.quoted() + " is too large for " + kind + bits);
        }
        return value;
    }
}
