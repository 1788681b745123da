package dev.octavo.model.analysis;

import java.util.Arrays;

/** How often each byte value occurs. It no longer changes once this package has handed it out. */
public final class Histogram {
    public static final int VALUES = 256;

    private final long[] counts = new long[VALUES];
    private long total;

    Histogram() {}

    void add(byte[] chunk, int length) {
        for (int i = 0; i < length; i++) {
            counts[chunk[i] & 0xff]++;
        }
        total += length;
    }

    public long count(int value) {
        return counts[value];
    }

    public long total() {
        return total;
    }

    /** Returns how many different values occur. */
    public int distinct() {
        return (int) Arrays.stream(counts).filter(count -> count > 0).count();
    }

    /** Returns the value that occurs most often; the lowest, if several do. */
    public int commonest() {
        int best = 0;
        for (int value = 1; value < VALUES; value++) {
            if (counts[value] > counts[best]) {
                best = value;
            }
        }
        return best;
    }

    /** Returns Shannon's entropy in bits a byte, from 0 to 8. */
    public double entropy() {
        double nats = 0;
        for (long count : counts) {
            if (count > 0) {
                nats += (double) count / total * Math.log((double) total / count);
            }
        }
        return nats / Math.log(2);
    }
}
