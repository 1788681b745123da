package dev.octavo.model.search;

import dev.octavo.model.document.Range;
import dev.octavo.model.document.Replacement;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.document.Spool;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns any number of matches into a bounded number of replacements. Matches that lie close together form a run, which
 * is written to a spool with the gaps between them. Long gaps are never copied.
 */
final class Rewriter {
    /** A shorter gap is cheaper to copy than to keep as a piece. */
    private static final int SHORTEST_SHARED_GAP = 1024;

    private final Snapshot original;
    private final byte[] replacement;
    private final Spool spool;
    private final int mostReplacements;
    private final long longestCopiedGap;
    private final List<Run> runs = new ArrayList<>();
    private final ReadAhead gaps;
    private long runStart;
    private long runEnd;
    private long runSpooledFrom;
    private boolean runIsSpooled;
    private long count;
    private long growth;

    Rewriter(Snapshot original, byte[] replacement, Spool spool, int mostReplacements, long longestCopiedGap) {
        this.original = original;
        this.replacement = replacement.clone();
        this.spool = spool;
        gaps = new ReadAhead(original);
        this.mostReplacements = mostReplacements;
        this.longestCopiedGap = Math.max(SHORTEST_SHARED_GAP - 1, longestCopiedGap);
    }

    long count() {
        return count;
    }

    /** Returns by how many bytes the result is longer than the original. */
    long growth() {
        return growth;
    }

    void replace(long start, long end) throws IOException {
        if (count >= mostReplacements && start - runEnd <= longestCopiedGap) {
            joinRun(start);
        } else {
            endRun();
            runStart = start;
        }
        runEnd = end;
        count++;
        growth += replacement.length - (end - start);
    }

    List<Replacement> finish() throws IOException {
        endRun();
        Snapshot spooled = spool.finish();
        Snapshot single = Snapshot.of(replacement);
        List<Replacement> replacements = new ArrayList<>();
        int perReplacement = -Math.floorDiv(-runs.size(), mostReplacements);
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            Replacement next = new Replacement(run.range(), run.isSpooled() ? spooled.slice(run.spooled()) : single);
            replacements.add(i % perReplacement == 0 ? next : join(replacements.remove(replacements.size() - 1), next));
        }
        return replacements;
    }

    private Replacement join(Replacement left, Replacement right) {
        Snapshot gap = original.slice(left.range().end(), right.range().start());
        return new Replacement(
                new Range(left.range().start(), right.range().end()),
                left.bytes().concat(gap).concat(right.bytes()));
    }

    private void joinRun(long matchAt) throws IOException {
        if (!runIsSpooled) {
            runIsSpooled = true;
            spool.write(replacement);
        }
        gaps.copy(runEnd, matchAt, spool);
        spool.write(replacement);
    }

    private void endRun() {
        if (count > 0) {
            runs.add(new Run(new Range(runStart, runEnd), runIsSpooled, new Range(runSpooledFrom, spool.size())));
        }
        runIsSpooled = false;
        runSpooledFrom = spool.size();
    }

    /** A range of the original, and where in the spool its new bytes are. A lone match is not spooled. */
    private record Run(Range range, boolean isSpooled, Range spooled) {}
}
