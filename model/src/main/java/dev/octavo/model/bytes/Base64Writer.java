package dev.octavo.model.bytes;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Writes padded base64 six bytes at a time, with one load, four look-ups and one store. The JDK's encoder knows only two
 * alphabets, and in Java 17 on x86 it is vectorized only with AVX-512.
 */
final class Base64Writer {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final int STRIDE = 6;

    /** The two digits of every twelve bits, the first in the high byte. */
    private final char[] pairs = new char[1 << 12];

    Base64Writer(String digits) {
        for (int bits = 0; bits < pairs.length; bits++) {
            pairs[bits] = (char) ((digits.charAt(bits >> 6) << Byte.SIZE) | digits.charAt(bits & 0x3f));
        }
    }

    void write(byte[] bytes, int length, Sink text) throws IOException {
        int strides = (length + STRIDE - 1) / STRIDE;
        byte[] room = text.reserve(strides * Long.BYTES);
        int start = text.at;
        // A load takes eight bytes, so the last two strides are loaded from a copy that is filled out with zeros.
        int direct = Math.max(0, strides - 2);
        byte[] tail = new byte[STRIDE + Long.BYTES];
        System.arraycopy(bytes, direct * STRIDE, tail, 0, length - direct * STRIDE);
        spell(bytes, direct, room, start);
        spell(tail, strides - direct, room, start + direct * Long.BYTES);
        text.at = start + (length + 2) / 3 * 4;
        Arrays.fill(room, start + (length * 4 + 2) / 3, text.at, (byte) '=');
    }

    private void spell(byte[] bytes, int strides, byte[] room, int at) {
        for (int i = 0; i < strides; i++) {
            long bits = (long) LONGS.get(bytes, i * STRIDE);
            long digits =
                    (pair(bits >> 52) << 48) | (pair(bits >> 40) << 32) | (pair(bits >> 28) << 16) | pair(bits >> 16);
            LONGS.set(room, at + i * Long.BYTES, digits);
        }
    }

    private long pair(long bits) {
        return pairs[(int) bits & 0xfff];
    }
}
