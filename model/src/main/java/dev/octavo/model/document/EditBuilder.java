package dev.octavo.model.document;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Joins any number of replacements, given in order, into one edit of bounded size. Past the first few, those that lie
 * close together form a run, which is written to a spool with the gaps between them. Long gaps are never copied.
 */
public final class EditBuilder implements Closeable {
    /** More replacements in one edit make applying and undoing it take long enough to notice. */
    public static final int MOST_REPLACEMENTS = 4096;

    /** Each gap that is shared with the original costs two pieces and their branches, about 200 bytes. */
    public static final int MOST_SHARED_GAPS = 100_000;

    /** A shorter gap is cheaper to copy than to keep as a piece. */
    private static final int SHORTEST_SHARED_GAP = 1024;

    private static final int LONGEST_HELD = 1 << 20;

    private final Snapshot original;
    private final BlockCache gaps;
    private final int mostReplacements;
    private final long longestCopiedGap;
    private final Spool spool = new Spool();
    private final List<Run> runs = new ArrayList<>();
    private Range selection = Range.at(0);
    private long count;
    private long runStart;
    private long runEnd;
    private long runSpooledFrom;
    private @Nullable Snapshot lone;

    /** The bytes that were last spooled, since millions of replacements tend to share them. */
    private Snapshot held = Snapshot.EMPTY;

    private byte[] heldBytes = {};

    /** Starts an edit whose replacements all lie in a scope. */
    public EditBuilder(Snapshot original, Range scope) {
        this(original, scope, MOST_REPLACEMENTS, MOST_SHARED_GAPS);
    }

    public EditBuilder(Snapshot original, Range scope, int mostReplacements, int mostSharedGaps) {
        this.original = original;
        this.mostReplacements = mostReplacements;
        gaps = new BlockCache(original);
        longestCopiedGap = Math.max(SHORTEST_SHARED_GAP - 1, scope.length() / mostSharedGaps);
    }

    /** Returns how many replacements were given. */
    public long count() {
        return count;
    }

    /** Adds an edit's replacements. The whole will select what the first edit would. */
    public void add(Edit edit) throws IOException {
        if (count == 0) {
            selection = edit.selection();
        }
        for (Replacement each : edit.replacements()) {
            replace(each.range().start(), each.range().end(), each.bytes());
        }
    }

    public void replace(long start, long end, Snapshot bytes) throws IOException {
        if (count >= mostReplacements && start - runEnd <= longestCopiedGap) {
            joinRun(runEnd, start, bytes);
        } else {
            endRun();
            runStart = start;
            lone = bytes;
        }
        runEnd = end;
        count++;
    }

    public Edit finish(String name) throws IOException {
        endRun();
        Snapshot spooled = spool.finish();
        List<Replacement> all = new ArrayList<>();
        int perReplacement = -Math.floorDiv(-runs.size(), mostReplacements);
        for (int i = 0; i < runs.size(); i++) {
            Replacement next = runs.get(i).toReplacement(spooled);
            all.add(i % perReplacement == 0 ? next : join(all.remove(all.size() - 1), next));
        }
        return new Edit(name, all, selection);
    }

    /** Frees the spool, unless the edit was finished. */
    @Override
    public void close() throws IOException {
        spool.close();
    }

    private Replacement join(Replacement left, Replacement right) {
        Snapshot gap = original.slice(left.range().end(), right.range().start());
        return new Replacement(
                new Range(left.range().start(), right.range().end()),
                left.bytes().concat(gap).concat(right.bytes()));
    }

    private void joinRun(long gapStart, long gapEnd, Snapshot bytes) throws IOException {
        if (lone != null) {
            write(lone);
            lone = null;
        }
        gaps.copy(gapStart, gapEnd, spool);
        write(bytes);
    }

    private void write(Snapshot bytes) throws IOException {
        if (bytes.size() > LONGEST_HELD) {
            bytes.writeTo(spool, Progress.NONE);
            return;
        }
        if (!bytes.equals(held)) {
            heldBytes = bytes.toByteArray();
            held = bytes;
        }
        spool.write(heldBytes);
    }

    private void endRun() {
        if (count > 0) {
            runs.add(new Run(new Range(runStart, runEnd), lone, new Range(runSpooledFrom, spool.size())));
        }
        runSpooledFrom = spool.size();
    }

    /** A range of the original and its new bytes: those of a lone replacement, or else a range of the spool. */
    private record Run(Range range, @Nullable Snapshot lone, Range spooled) {
        Replacement toReplacement(Snapshot spool) {
            return new Replacement(range, lone != null ? lone : spool.slice(spooled));
        }
    }
}
