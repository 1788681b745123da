package dev.octavo.model.analysis.diff;

import dev.octavo.model.document.BlockCache;
import dev.octavo.model.document.BlockCache.Block;
import dev.octavo.model.document.Range;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/**
 * Cuts a stretch where a short window of bytes occurs once on each side, as patience diff does with lines. Windows are
 * sampled by their hash, so both sides pick the same ones however far they have shifted. An anchor is only a place to
 * cut: a collision of hashes could lengthen the list of differences, but not make it wrong.
 */
final class Anchors {
    /** A random number for each byte value. A rolling hash shifts the old ones out as it adds the new. */
    private static final long[] GEAR = new Random(207).longs(256).toArray();

    private Anchors() {}

    /** Returns consecutive parts that make up the stretch; one if there is no anchor. */
    static List<Difference> cut(FilePair files, Difference stretch) throws IOException {
        files.expectPass(stretch);
        Side shorter = stretch.growth() < 0 ? Side.RIGHT : Side.LEFT;
        WindowTable table = new WindowTable(shorter, stretch.shorterLength());
        int window = windowFor(stretch.longerLength());
        for (Side side : List.of(shorter, shorter.other())) {
            sample(files.on(side), stretch.on(side), window, side, table);
        }
        List<Difference> parts = new ArrayList<>();
        Difference rest = stretch;
        for (Anchor anchor : longestChain(table.anchors())) {
            long left = anchor.left() - rest.left().start();
            long right = anchor.right() - rest.right().start();
            parts.add(rest.head(left, right));
            rest = rest.skip(left, right);
        }
        parts.add(rest);
        return parts;
    }

    /** Long windows are seldom equal by chance; short ones fit between close edits. */
    private static int windowFor(long length) {
        if (length > 1 << 20) {
            return 32;
        }
        return length > 4096 ? 16 : 8;
    }

    private static void sample(BlockCache file, Range range, int window, Side side, WindowTable table)
            throws IOException {
        int shift = Long.SIZE / window;
        long hash = 0;
        for (long at = range.start(); at < range.end(); ) {
            Block block = file.blockAt(at);
            byte[] bytes = block.bytes();
            long end = Math.min(range.end(), block.range().end());
            for (int i = block.index(at), stop = block.index(end); i < stop; i++) {
                long previous = hash;
                hash = (hash << shift) + GEAR[bytes[i] & 0xff];
                if (table.samples(hash) && hash != previous) {
                    table.note(side, hash, block.range().start() + i + 1);
                }
            }
            at = end;
        }
    }

    /** Returns as many of the anchors as can be in the same order on both sides. */
    private static List<Anchor> longestChain(List<Anchor> anchors) {
        anchors.sort(Comparator.comparingLong(Anchor::left));
        List<Anchor> chainEnds = new ArrayList<>();
        int[] chainLengths = new int[anchors.size()];
        for (int i = 0; i < anchors.size(); i++) {
            Anchor anchor = anchors.get(i);
            int place = -1 - Collections.binarySearch(chainEnds, anchor, Comparator.comparingLong(Anchor::right));
            if (place == chainEnds.size()) {
                chainEnds.add(anchor);
            } else {
                chainEnds.set(place, anchor);
            }
            chainLengths[i] = place + 1;
        }
        List<Anchor> chain = new ArrayList<>();
        for (int i = anchors.size() - 1; i >= 0; i--) {
            if (chainLengths[i] == chainEnds.size() - chain.size()) {
                chain.add(anchors.get(i));
            }
        }
        Collections.reverse(chain);
        return chain;
    }
}
