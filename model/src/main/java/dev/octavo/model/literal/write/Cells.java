package dev.octavo.model.literal.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Short texts by number, stored so that one or two moves of eight bytes copy any of them. */
final class Cells {
    /** The longest text, and so how far past the end of its own text {@link #put} may scribble. */
    static final int LONGEST = 2 * Long.BYTES;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final long[] heads = new long[256];
    private final long[] tails = new long[256];
    private final int[] lengths = new int[256];

    private final int shortest;
    private final int longest;

    /** Takes up to 256 texts. */
    Cells(List<String> texts) {
        for (int i = 0; i < texts.size(); i++) {
            ByteBuffer padded = ByteBuffer.allocate(LONGEST)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(texts.get(i).getBytes(US_ASCII));
            heads[i] = padded.getLong(0);
            tails[i] = padded.getLong(Long.BYTES);
            lengths[i] = padded.position();
        }
        shortest = Arrays.stream(lengths).min().orElseThrow();
        longest = Arrays.stream(lengths).max().orElseThrow();
    }

    static Cells ofBytes(IntFunction<String> textOf) {
        return new Cells(IntStream.range(0, 256).mapToObj(textOf).toList());
    }

    int length(int number) {
        return lengths[number];
    }

    /** Copies one text, and returns the index after it. */
    int put(int number, byte[] into, int at) {
        LONGS.set(into, at, heads[number]);
        if (longest > Long.BYTES) {
            LONGS.set(into, at + Long.BYTES, tails[number]);
        }
        return at + lengths[number];
    }

    /** Copies the texts of the bytes between two indexes. Stores are what costs, so eight bytes get few of them. */
    int putAll(byte[] bytes, int from, int to, byte[] into, int start) {
        if (to - from != Long.BYTES || longest > Long.BYTES) {
            return putEach(bytes, from, to, into, start);
        }
        long values = (long) LONGS.get(bytes, from);
        if (shortest == 1 && longest == 1) {
            return putEightOfOne(values, into, start);
        }
        return shortest == 3 && longest == 3 ? putEightOfThree(values, into, start) : putEight(values, into, start);
    }

    private int putEightOfOne(long values, byte[] into, int at) {
        long text = 0;
        for (int i = 0; i < Long.BYTES; i++) {
            text |= head(values, i) << (Byte.SIZE * i);
        }
        LONGS.set(into, at, text);
        return at + Long.BYTES;
    }

    private int putEightOfThree(long values, byte[] into, int at) {
        long third = head(values, 2);
        long sixth = head(values, 5);
        long first = head(values, 0) | (head(values, 1) << 24) | (third << 48);
        long middle = (third >>> 16) | (head(values, 3) << 8) | (head(values, 4) << 32) | (sixth << 56);
        long last = (sixth >>> 8) | (head(values, 6) << 16) | (head(values, 7) << 40);
        LONGS.set(into, at, first);
        LONGS.set(into, at + Long.BYTES, middle);
        LONGS.set(into, at + 2 * Long.BYTES, last);
        return at + 3 * Long.BYTES;
    }

    private int putEight(long values, byte[] into, int start) {
        int at = start;
        for (int i = 0; i < Long.BYTES; i++) {
            LONGS.set(into, at, head(values, i));
            at += lengths[(int) (values >>> (Byte.SIZE * i)) & 0xff];
        }
        return at;
    }

    private long head(long values, int index) {
        return heads[(int) (values >>> (Byte.SIZE * index)) & 0xff];
    }

    private int putEach(byte[] bytes, int from, int to, byte[] into, int start) {
        int at = start;
        for (int i = from; i < to; i++) {
            at = put(bytes[i] & 0xff, into, at);
        }
        return at;
    }
}
