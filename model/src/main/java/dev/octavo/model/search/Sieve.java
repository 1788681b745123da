package dev.octavo.model.search;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Marks the places where two chosen bytes of a pattern both agree, a strip at a time.
 *
 * <p>Every step is one that HotSpot runs on vectors: bulk copies, a loop over arrays with one index, and {@link
 * Arrays#mismatch}. The copies are what let the loop have one index; with an offset in it, it is not vectorized.
 * It loops over words, not bytes, because that takes an eighth of the steps until it is compiled.
 */
final class Sieve {
    /** Two strips and the zeros fit in the first-level cache. */
    private static final int STRIP = 8 * 1024;

    private static final int SAMPLES = 2048;

    private static final long LOW_BITS = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final long[] ZEROS = new long[STRIP / Long.BYTES];

    private final MaskedBytes pattern;
    private final long[] marks = new long[ZEROS.length];
    private final long[] others = new long[ZEROS.length];
    private int first;
    private int second;
    private int count;
    private int words;

    Sieve(MaskedBytes pattern) {
        this.pattern = pattern;
        second = pattern.length() - 1;
    }

    /** Chooses the two places of the pattern whose bytes are rarest in a sample of the given ones. */
    void tune(ByteBuffer bytes, int from, int to) {
        int[] seen = new int[256];
        // An odd stride does not fall in step with records whose size is a power of two.
        for (int at = from, stride = (to - from) / SAMPLES | 1; at < to; at += stride) {
            seen[bytes.get(at) & 0xff]++;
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
    int load(ByteBuffer bytes, int from, int to) {
        count = Math.min(STRIP, to - from);
        words = (count + Long.BYTES - 1) / Long.BYTES;
        copy(bytes, from + first, marks);
        copy(bytes, from + second, others);
        mark(
                LOW_BITS * pattern.mask(first),
                LOW_BITS * pattern.value(first),
                LOW_BITS * pattern.mask(second),
                LOW_BITS * pattern.value(second));
        return count;
    }

    /** Returns the first marked index of the strip from {@code index} on, or else the first that is past the strip. */
    int next(int index) {
        if (index >= count) {
            return index;
        }
        int word = index / Long.BYTES;
        long bits = marks[word] & (-1L << (Byte.SIZE * (index % Long.BYTES)));
        if (bits == 0) {
            int distance = Arrays.mismatch(marks, word + 1, words, ZEROS, word + 1, words);
            if (distance < 0) {
                return count;
            }
            word += 1 + distance;
            bits = marks[word];
        }
        return Math.min(count, word * Long.BYTES + Long.numberOfTrailingZeros(bits) / Byte.SIZE);
    }

    private void copy(ByteBuffer bytes, int from, long[] into) {
        bytes.position(from).asLongBuffer().get(into, 0, words);
    }

    /** Sets the top bit of each byte where nothing differs. A borrow may set the next one too, which only costs a check. */
    private void mark(long firstMask, long firstValue, long secondMask, long secondValue) {
        for (int i = 0; i < words; i++) {
            long differences = ((marks[i] & firstMask) ^ firstValue) | ((others[i] & secondMask) ^ secondValue);
            marks[i] = (differences - LOW_BITS) & ~differences & HIGH_BITS;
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
