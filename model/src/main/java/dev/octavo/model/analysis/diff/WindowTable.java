package dev.octavo.model.analysis.diff;

import java.util.ArrayList;
import java.util.List;

/**
 * Where each sampled window of one side ends, on that side and on the other. When the table fills up it samples half as
 * many, so its size is bounded and a file that is mostly padding still has its content sampled densely.
 */
final class WindowTable {
    private static final int MAX_SLOTS = 1 << 17;
    private static final long ABSENT = 0;
    private static final long REPEATED = -1;
    private static final long SCRAMBLE = 0x9E3779B97F4A7C15L;

    private final Side indexed;
    private long[] hashes;
    private long[] indexedEnds;
    private final long[] otherEnds;
    private int used;

    /** A window is sampled if its hash has none of these bits. */
    private long mask;

    /** All the windows of the indexed side, which has {@code length} bytes, must be noted before any of the other. */
    WindowTable(Side indexed, long length) {
        this.indexed = indexed;
        int maskBits = length < 4096 ? 0 : 3;
        mask = ~(-1L >>> maskBits);
        int slots = (int) Math.min(MAX_SLOTS, 4 * Long.highestOneBit(Math.min(length >> maskBits, MAX_SLOTS)));
        hashes = new long[slots];
        indexedEnds = new long[slots];
        otherEnds = new long[slots];
    }

    boolean samples(long hash) {
        return (hash & mask) == 0;
    }

    void note(Side side, long hash, long end) {
        int slot = slotOf(hash);
        if (side != indexed) {
            if (indexedEnds[slot] != ABSENT) {
                otherEnds[slot] = otherEnds[slot] == ABSENT ? end : REPEATED;
            }
        } else if (indexedEnds[slot] != ABSENT) {
            indexedEnds[slot] = REPEATED;
        } else {
            put(slot, hash, end);
            while (used > hashes.length / 2) {
                thin();
            }
        }
    }

    /** Returns the windows that occur once on each side, in no order. */
    List<Anchor> anchors() {
        long[] leftEnds = indexed == Side.LEFT ? indexedEnds : otherEnds;
        long[] rightEnds = indexed == Side.LEFT ? otherEnds : indexedEnds;
        List<Anchor> anchors = new ArrayList<>();
        for (int slot = 0; slot < hashes.length; slot++) {
            if (leftEnds[slot] > 0 && rightEnds[slot] > 0) {
                anchors.add(new Anchor(leftEnds[slot], rightEnds[slot]));
            }
        }
        return anchors;
    }

    private int slotOf(long hash) {
        int last = hashes.length - 1;
        int slot = (int) ((hash * SCRAMBLE) >>> Long.numberOfLeadingZeros(last));
        while (indexedEnds[slot] != ABSENT && hashes[slot] != hash) {
            slot = (slot + 1) & last;
        }
        return slot;
    }

    private void put(int slot, long hash, long end) {
        hashes[slot] = hash;
        indexedEnds[slot] = end;
        used++;
    }

    private void thin() {
        long[] oldHashes = hashes;
        long[] oldEnds = indexedEnds;
        hashes = new long[oldHashes.length];
        indexedEnds = new long[oldHashes.length];
        used = 0;
        mask = (mask >> 1) | Long.MIN_VALUE;
        for (int i = 0; i < oldHashes.length; i++) {
            if (oldEnds[i] != ABSENT && samples(oldHashes[i])) {
                put(slotOf(oldHashes[i]), oldHashes[i], oldEnds[i]);
            }
        }
    }
}
