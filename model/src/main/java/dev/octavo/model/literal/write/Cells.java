package dev.octavo.model.literal.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntFunction;

/** The text of each byte value, stored so that one or two moves of eight bytes copy it. */
final class Cells {
    /** The longest text, and so how far past the end of its own text {@link #put} may scribble. */
    static final int LONGEST = 2 * Long.BYTES;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final long[] heads = new long[256];
    private final long[] tails = new long[256];
    private final int[] lengths = new int[256];
    private final boolean hasTails;

    Cells(IntFunction<String> textOf) {
        for (int value = 0; value < 256; value++) {
            byte[] text = textOf.apply(value).getBytes(US_ASCII);
            ByteBuffer padded =
                    ByteBuffer.allocate(LONGEST).order(ByteOrder.LITTLE_ENDIAN).put(text);
            heads[value] = padded.getLong(0);
            tails[value] = padded.getLong(Long.BYTES);
            lengths[value] = text.length;
        }
        hasTails = Arrays.stream(lengths).anyMatch(length -> length > Long.BYTES);
    }

    /** Copies the texts of the bytes between two indexes, and returns the index in the text after them. */
    int put(byte[] bytes, int from, int to, byte[] text, int start) {
        int at = start;
        for (int i = from; i < to; i++) {
            int value = bytes[i] & 0xff;
            LONGS.set(text, at, heads[value]);
            if (hasTails) {
                LONGS.set(text, at + Long.BYTES, tails[value]);
            }
            at += lengths[value];
        }
        return at;
    }
}
