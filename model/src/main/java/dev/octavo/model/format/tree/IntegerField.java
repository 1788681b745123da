package dev.octavo.model.format.tree;

import static java.nio.ByteOrder.BIG_ENDIAN;

import dev.octavo.model.input.InputException;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a whole number of up to eight bytes is stored. */
record IntegerField(int size, boolean signed, ByteOrder order) {
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}|0[xX](\\p{XDigit}{1,30})");

    long read(Input input, long offset) throws IOException {
        int spare = Long.SIZE - Byte.SIZE * size;
        long value = input.number(offset, size, order);
        return signed ? value << spare >> spare : value;
    }

    Trait.Editable editable(long value, Trait.Rewriter rewriter) {
        String current = signed ? Long.toString(value) : Long.toUnsignedString(value);
        return new Trait.Editable(current, "The stored number, in decimal or as 0x…", false, this::encode, rewriter);
    }

    private byte[] encode(String typed) {
        BigInteger bound = BigInteger.ONE.shiftLeft(Byte.SIZE * size - (signed ? 1 : 0));
        BigInteger least = signed ? bound.negate() : BigInteger.ZERO;
        BigInteger most = bound.subtract(BigInteger.ONE);
        BigInteger value = parse(typed)
                .filter(each -> each.compareTo(least) >= 0 && each.compareTo(most) <= 0)
                .orElseThrow(() ->
                        new InputException("This field holds a whole number from " + least + " to " + most + "."));
        byte[] bytes = new byte[size];
        for (int i = 0; i < size; i++) {
            bytes[order.equals(BIG_ENDIAN) ? size - 1 - i : i] = (byte) (value.longValue() >> (Byte.SIZE * i));
        }
        return bytes;
    }

    private static Optional<BigInteger> parse(String typed) {
        Matcher number = NUMBER.matcher(typed.strip());
        if (!number.matches()) {
            return Optional.empty();
        }
        return Optional.of(
                number.group(1) == null ? new BigInteger(number.group()) : new BigInteger(number.group(1), 16));
    }
}
