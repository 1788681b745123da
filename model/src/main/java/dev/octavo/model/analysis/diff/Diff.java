package dev.octavo.model.analysis.diff;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the differences between two files from the top down. It trims what a stretch begins and ends with on both sides,
 * which settles any single edit in one reading. What is left is cut at {@link Anchors} and each part treated likewise;
 * a part that has none is left to {@link Resync}.
 *
 * <p>Each level reads a byte a bounded number of times and the depth is bounded, so time is linear. The price is that
 * the list, though always right, is not always the shortest.
 */
public final class Diff {
    private static final int MAX_DEPTH = 5;

    /** Shorter stretches have too few windows to be worth a table. */
    private static final int LEAST_TO_ANCHOR = 16;

    /** In files of one size, this many equal bytes at one offset are taken to mean that nothing has moved. */
    private static final int STEADY_RUN = 4096;

    private final FilePair files;
    private final Sink sink;
    private @Nullable Difference pending;

    private Diff(FilePair files, Sink sink) {
        this.files = files;
        this.sink = sink;
    }

    /**
     * Hands over the differences in ascending order. Equal bytes lie between any two, as many on the left as on the
     * right, and the first begins at the first byte that differs.
     */
    public static void find(Snapshot left, Snapshot right, Progress progress, Sink sink) throws IOException {
        Diff diff = new Diff(new FilePair(left, right, progress), sink);
        diff.align(diff.settlePatches(new Difference(left.range(), right.range())), 0);
        diff.flush();
    }

    /** Spares a patched image the pass that looks for anchors. Returns what is left once the sides fall out of step. */
    private Difference settlePatches(Difference whole) throws IOException {
        if (whole.growth() != 0) {
            return whole;
        }
        long prefix = files.equalRun(whole, 0, 0);
        Difference rest = whole.skip(prefix, prefix);
        long patch = STEADY_RUN;
        while (patch < rest.shorterLength() && patch <= 16 * STEADY_RUN) {
            long run = files.equalRun(rest, patch, patch);
            if (run >= STEADY_RUN) {
                align(rest.head(patch, patch), 1);
                rest = rest.skip(patch + run, patch + run);
                patch = 0;
            }
            patch += STEADY_RUN;
        }
        return rest;
    }

    private void align(Difference untrimmed, int depth) throws IOException {
        Difference stretch = files.trim(untrimmed);
        boolean worthCutting = depth < MAX_DEPTH && stretch.shorterLength() >= LEAST_TO_ANCHOR;
        List<Difference> parts = worthCutting ? Anchors.cut(files, stretch) : List.of(stretch);
        if (parts.size() == 1 || isBetterUncut(stretch, parts)) {
            walk(stretch);
            return;
        }
        for (Difference part : parts) {
            align(part, depth + 1);
        }
    }

    /** A short record that moved far through padding is an anchor, but following it would shift all the padding. */
    private boolean isBetterUncut(Difference stretch, List<Difference> parts) throws IOException {
        long shifted = parts.stream().mapToLong(part -> Math.abs(part.growth())).sum();
        long detour = shifted - Math.abs(stretch.growth());
        long shared = stretch.shorterLength();
        Difference endToEnd =
                stretch.skip(stretch.left().length() - shared, stretch.right().length() - shared);
        return detour > 0
                && (files.differsInAtMost(stretch, detour)
                        || (stretch.growth() != 0 && files.differsInAtMost(endToEnd, detour)));
    }

    private void walk(Difference stretch) throws IOException {
        Difference rest = stretch;
        while (rest.longerLength() > 0) {
            Resync next = Resync.find(files, rest);
            Difference skipped = rest.head(next.leftSkip(), next.rightSkip());
            emit(skipped.dropLast(files.commonSuffix(skipped)));
            rest = rest.skip(next.leftSkip() + next.run(), next.rightSkip() + next.run());
        }
    }

    private void emit(Difference next) throws IOException {
        if (pending != null && pending.left().end() == next.left().start()) {
            pending = new Difference(
                    new Range(pending.left().start(), next.left().end()),
                    new Range(pending.right().start(), next.right().end()));
        } else {
            flush();
            pending = next;
        }
    }

    private void flush() throws IOException {
        if (pending != null) {
            sink.accept(pending);
        }
    }

    /** Takes each difference as it is found. */
    @FunctionalInterface
    public interface Sink {
        void accept(Difference difference) throws IOException;
    }
}
