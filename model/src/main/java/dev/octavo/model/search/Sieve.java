package dev.octavo.model.search;

import java.util.Arrays;

/**
 * Marks the places where two chosen bytes of a pattern both agree, a strip at a time.
 *
 * <p>Every step is one that HotSpot runs on vectors: array copies, a loop over arrays with one index, and {@link
 * Arrays#mismatch}. The copies are what let the loop have one index; with an offset in it, it is not vectorized.
 */
final class Sieve {
    /** Two strips and the zeros fit in the first-level cache. */
    private static final int STRIP = 8 * 1024;

    private static final int SAMPLES = 2048;

    private static final byte[] ZEROS = new byte[STRIP];

    private final MaskedBytes pattern;
    private final byte[] marks = new byte[STRIP];
    private final byte[] others = new byte[STRIP];
    private int first;
    private int second;
    private int count;

    Sieve(MaskedBytes pattern) {
        this.pattern = pattern;
        second = pattern.length() - 1;
    }

    /** Chooses the two places of the pattern whose bytes are rarest in a sample of the given ones. */
    void tune(byte[] bytes, int from, int to) {
        int[] seen = new int[256];
        // An odd stride does not fall in step with records whose size is a power of two.
        for (int at = from, stride = (to - from) / SAMPLES | 1; at < to; at += stride) {
            seen[bytes[at] & 0xff]++;
        }
        int fewest = Integer.MAX_VALUE;
        int nextFewest = Integer.MAX_VALUE;
        for (int place = 0; place < pattern.length(); place++) {
            int frequency = frequency(place, seen);
            if (frequency < fewest) {
                second = first;
                nextFewest = fewest;
                first = place;
                fewest = frequency;
            } else if (frequency <= nextFewest) {
                second = place;
                nextFewest = frequency;
            }
        }
    }

    /** Marks the starts from {@code from} on, up to {@code to} at most, and returns how many it covered. */
    int load(byte[] bytes, int from, int to) {
        count = Math.min(STRIP, to - from);
        System.arraycopy(bytes, from + first, marks, 0, count);
        System.arraycopy(bytes, from + second, others, 0, count);
        mark(
                marks,
                others,
                count,
                (byte) pattern.mask(first),
                (byte) pattern.value(first),
                (byte) pattern.mask(second),
                (byte) pattern.value(second));
        return count;
    }

    /** Returns the first marked index of the strip from {@code index} on, or else the first that is past the strip. */
    int next(int index) {
        if (index >= count || marks[index] != 0) {
            return index;
        }
        int distance = Arrays.mismatch(marks, index, count, ZEROS, index, count);
        return distance < 0 ? count : index + distance;
    }

    private static void mark(byte[] as, byte[] bs, int count, byte maskA, byte valueA, byte maskB, byte valueB) {
        for (int i = 0; i < count; i++) {
            int differences = ((as[i] & maskA) ^ valueA) | ((bs[i] & maskB) ^ valueB);
            as[i] = (byte) ((differences - 1) & ~differences & 0x80);
        }
    }

    private int frequency(int place, int[] seen) {
        int free = ~pattern.mask(place) & 0xff;
        int total = seen[pattern.value(place)];
        for (int bits = free; bits != 0; bits = (bits - 1) & free) {
            total += seen[pattern.value(place) | bits];
        }
        return total;
    }
}
