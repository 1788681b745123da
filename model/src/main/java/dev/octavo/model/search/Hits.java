package dev.octavo.model.search;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.input.InputException;
import java.util.Arrays;

/** The matches that start in one window, in order. One thread fills it; then any may read it. */
final class Hits {
    private final long base;
    private final boolean overlapping;
    private int[] bounds = {};
    private int count;
    private long stuckAt = Long.MAX_VALUE;
    private String whyStuck = "";

    /**
     * Starts with none.
     *
     * @param base the offset of the window's first byte
     * @param overlapping whether matches that start inside another are wanted
     */
    Hits(long base, boolean overlapping) {
        this.base = base;
        this.overlapping = overlapping;
    }

    /** Adds a match by its indices in the window, and returns the first index at which the next may start. */
    int add(int start, int end) {
        if (2 * count == bounds.length) {
            bounds = Arrays.copyOf(bounds, Math.max(2, 2 * bounds.length));
        }
        bounds[2 * count] = start;
        bounds[2 * count + 1] = end;
        count++;
        return overlapping ? start + 1 : end;
    }

    /** Notes that the scan could not decide what starts at an index, and so went no further. */
    void giveUp(int start, String why) {
        stuckAt = base + start;
        whyStuck = why;
    }

    /** Throws if the scan gave up before an offset. That waits until now because a scan may prove to be unneeded. */
    void checkDecidedBefore(long offset) {
        if (stuckAt < offset) {
            throw new InputException("At " + Quantities.offset(stuckAt) + " " + whyStuck);
        }
    }

    /** Returns the same matches at other offsets. */
    Hits shift(long distance) {
        Hits shifted = new Hits(base + distance, overlapping);
        shifted.bounds = bounds;
        shifted.count = count;
        return shifted;
    }

    int count() {
        return count;
    }

    long start(int index) {
        return base + bounds[2 * index];
    }

    long end(int index) {
        return base + bounds[2 * index + 1];
    }

    Range get(int index) {
        return new Range(start(index), end(index));
    }

    /** Returns how many of the matches end at or before an offset. */
    int endingBy(long offset) {
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (end(middle) <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    boolean beginsBefore(long offset) {
        return (count > 0 ? start(0) : stuckAt) < offset;
    }

    /** Returns where the search goes on, if the window ended at {@code windowEnd}. */
    long resumeAt(long windowEnd) {
        return Math.min(stuckAt, count == 0 ? windowEnd : Math.max(windowEnd, end(count - 1)));
    }
}
