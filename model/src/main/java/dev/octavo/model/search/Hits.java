package dev.octavo.model.search;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.input.InputException;
import java.util.Arrays;

/** The matches that start in one window, in order. One thread fills it; then any may read it. */
final class Hits {
    /** Which matches are wanted. */
    enum Mode {
        /** Each from the end of the one before. */
        APART,
        /** Also those that start inside another. */
        OVERLAPPING,
        /** As {@link #APART}, but only their count: none can be asked for. */
        COUNTED
    }

    private final long base;
    private final Mode mode;
    private int[] bounds = {};
    private int count;
    private int lastEnd;
    private long stuckAt = Long.MAX_VALUE;
    private String whyStuck = "";

    /** Starts with none, in a window whose first byte is at the offset {@code base}. */
    Hits(long base, Mode mode) {
        this.base = base;
        this.mode = mode;
    }

    /** Adds a match by its indices in the window, and returns the first index at which the next may start. */
    int add(int start, int end) {
        if (mode != Mode.COUNTED || count == 0) {
            if (2 * count == bounds.length) {
                bounds = Arrays.copyOf(bounds, Math.max(2, 2 * bounds.length));
            }
            bounds[2 * count] = start;
            bounds[2 * count + 1] = end;
        }
        count++;
        lastEnd = end;
        return mode == Mode.OVERLAPPING ? start + 1 : end;
    }

    /** Returns whether the last match is what is wanted, so that one counts even after a place that was given up. */
    boolean wantsLast() {
        return mode == Mode.OVERLAPPING;
    }

    /** Notes that the scan could not decide what starts at an index. Only the last such place is kept. */
    void giveUp(int start, String why) {
        stuckAt = base + start;
        whyStuck = why;
    }

    /** Throws if the scan gave up between two offsets. That waits until now because a scan may prove to be unneeded. */
    void checkDecided(long from, long to) {
        if (from <= stuckAt && stuckAt < to) {
            throw new InputException("At " + Quantities.offset(stuckAt) + " " + whyStuck);
        }
    }

    /** Returns the same matches at other offsets. */
    Hits shift(long distance) {
        Hits shifted = new Hits(base + distance, mode);
        shifted.bounds = bounds;
        shifted.count = count;
        shifted.lastEnd = lastEnd;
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
        return Math.min(stuckAt, Math.max(windowEnd, base + lastEnd));
    }
}
