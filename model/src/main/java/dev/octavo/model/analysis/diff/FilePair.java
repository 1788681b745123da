package dev.octavo.model.analysis.diff;

import dev.octavo.model.document.BlockCache;
import dev.octavo.model.document.BlockCache.Block;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.Arrays;

/** Reads the two files, measures how far they agree, and reports progress by what it has read. */
final class FilePair {
    /** Going backwards, bytes are compared in bulk this many at a time, and singly once a span differs. */
    private static final int BACKWARD_SPAN = 1024;

    private final BlockCache left;
    private final BlockCache right;
    private final Progress progress;
    private long read;
    private long expected;

    FilePair(Snapshot left, Snapshot right, Progress progress) {
        this.left = new BlockCache(left, this::countRead);
        this.right = new BlockCache(right, this::countRead);
        this.progress = progress;
        expected = left.size() + right.size();
    }

    BlockCache on(Side side) {
        return side == Side.LEFT ? left : right;
    }

    /** Notes that the stretch is about to be read once more. */
    void expectPass(Difference stretch) {
        expected += stretch.left().length() + stretch.right().length();
    }

    /** Returns the stretch without the bytes that both sides begin with, and then those they end with. */
    Difference trim(Difference stretch) throws IOException {
        long prefix = equalRun(stretch, 0, 0);
        Difference rest = stretch.skip(prefix, prefix);
        return rest.dropLast(commonSuffix(rest));
    }

    /** Returns how many bytes agree after skipping some on each side; 0 if that leaves the stretch. */
    long equalRun(Difference stretch, long leftSkip, long rightSkip) throws IOException {
        long leftAt = stretch.left().start() + leftSkip;
        long rightAt = stretch.right().start() + rightSkip;
        long limit = Math.min(stretch.left().end() - leftAt, stretch.right().end() - rightAt);
        long run = 0;
        while (run < limit) {
            Block a = left.blockAt(leftAt + run);
            Block b = right.blockAt(rightAt + run);
            int i = a.index(leftAt + run);
            int j = b.index(rightAt + run);
            int span = (int) Math.min(
                    limit - run, Math.min(a.range().length() - i, b.range().length() - j));
            int mismatch = Arrays.mismatch(a.bytes(), i, i + span, b.bytes(), j, j + span);
            if (mismatch >= 0) {
                return run + mismatch;
            }
            run += span;
        }
        return run;
    }

    long commonSuffix(Difference stretch) throws IOException {
        long limit = stretch.shorterLength();
        long run = 0;
        while (run < limit) {
            Block a = left.blockAt(stretch.left().end() - run - 1);
            Block b = right.blockAt(stretch.right().end() - run - 1);
            int i = a.index(stretch.left().end() - run);
            int j = b.index(stretch.right().end() - run);
            int span = (int) Math.min(Math.min(limit - run, BACKWARD_SPAN), Math.min(i, j));
            if (!Arrays.equals(a.bytes(), i - span, i, b.bytes(), j - span, j)) {
                while (a.bytes()[--i] == b.bytes()[--j]) {
                    run++;
                }
                return run;
            }
            run += span;
        }
        return run;
    }

    /** Returns whether at most {@code most} bytes differ when the two sides are laid start to start. */
    boolean differsInAtMost(Difference stretch, long most) throws IOException {
        long at = equalRun(stretch, 0, 0);
        for (long count = 0; count < most && at < stretch.shorterLength(); count++) {
            at += 1 + equalRun(stretch, at + 1, at + 1);
        }
        return at >= stretch.shorterLength();
    }

    private void countRead(int length) {
        read += length;
        progress.report(Math.min(read, expected), expected);
    }
}
