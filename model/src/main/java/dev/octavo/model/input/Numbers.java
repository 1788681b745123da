package dev.octavo.model.input;

import java.nio.ByteOrder;

/** Reads one number as BYTES does after {@code u32le:} and its kin, or throws {@link InputException}. */
public final class Numbers {
    private Numbers() {}

    /** Returns an integer that fits so many bits. An unsigned one past {@code Long.MAX_VALUE} comes back negative. */
    public static long parseInteger(String text, boolean signed, int bits) {
        return new NumberType(signed ? 'i' : 'u', bits, ByteOrder.BIG_ENDIAN).integerBits(Token.of(text));
    }

    /** Returns the lowest {@code size} bytes of a number. */
    public static byte[] toBytes(long value, int size, ByteOrder order) {
        byte[] bytes = new byte[size];
        for (int i = 0; i < size; i++) {
            bytes[order.equals(ByteOrder.LITTLE_ENDIAN) ? i : size - 1 - i] = (byte) (value >> (Byte.SIZE * i));
        }
        return bytes;
    }

    public static float parseFloat(String text) {
        return Float.intBitsToFloat(
                (int) new NumberType('f', Float.SIZE, ByteOrder.BIG_ENDIAN).floatBits(Token.of(text)));
    }

    public static double parseDouble(String text) {
        return Double.longBitsToDouble(
                new NumberType('f', Double.SIZE, ByteOrder.BIG_ENDIAN).floatBits(Token.of(text)));
    }
}
