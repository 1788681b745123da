package dev.octavo.model.analysis.diff;

import dev.octavo.model.analysis.RowLog;
import dev.octavo.model.analysis.Rows;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The differences between two files, kept for a view to move about in.
 *
 * @param isCutShort whether there were too many to keep, so that the last one stands for all the rest
 */
public record Comparison(
        Snapshot left, Snapshot right, Rows<Difference> differences, boolean isCutShort, Ordering ordering) {
    /** Keeps the temporary file within a third of a gibibyte. */
    public static final int MOST_KEPT = 10_000_000;

    public static Comparison of(Snapshot left, Snapshot right, Progress progress) throws IOException {
        return of(left, right, MOST_KEPT, progress);
    }

    static Comparison of(Snapshot left, Snapshot right, int most, Progress progress) throws IOException {
        try (RowLog<Difference> log = newLog()) {
            boolean cutShort = collect(left, right, most, progress, log);
            long equal =
                    log.size() == 0 ? left.size() : log.soFar().get(0).left().start();
            Ordering ordering = Ordering.of(left, right, equal, progress);
            return new Comparison(left, right, log.finish(), cutShort, ordering);
        }
    }

    /** Returns whether there were too many to keep. */
    private static boolean collect(Snapshot left, Snapshot right, int most, Progress progress, RowLog<Difference> log)
            throws IOException {
        try {
            Diff.find(left, right, progress, each -> {
                if (log.size() == most) {
                    Difference whole = new Difference(left.range(), right.range());
                    log.add(whole.skip(each.left().start(), each.right().start()));
                    throw new FullException();
                }
                log.add(each);
            });
            return false;
        } catch (FullException full) {
            return true;
        }
    }

    /** Returns how many differences start before an offset of one side, which is the index of the next. */
    public long countBefore(Side side, long offset) throws IOException {
        return differences.countWhile(each -> each.on(side).start() < offset);
    }

    /** Returns the first differences that touch a range of one side. */
    public List<Difference> touching(Side side, Range range, int most) throws IOException {
        List<Difference> found = new ArrayList<>();
        long first = differences.countWhile(each -> each.on(side).end() < range.start());
        for (long i = first; i < Math.min(differences.size(), first + most); i++) {
            Difference each = differences.get(i);
            if (each.on(side).start() > range.end()) {
                break;
            }
            found.add(each);
        }
        return found;
    }

    /** Returns the offset on the other side that lines up with an offset on this one. */
    public long counterpart(Side side, long offset) throws IOException {
        long before = countBefore(side, offset);
        if (before == 0) {
            return offset;
        }
        Difference last = differences.get(before - 1);
        Range here = last.on(side);
        Range there = last.on(side.other());
        return offset >= here.end()
                ? there.end() + (offset - here.end())
                : there.start() + Math.min(offset - here.start(), there.length());
    }

    private static RowLog<Difference> newLog() {
        return new RowLog<>(
                4 * Long.BYTES,
                (each, row) -> row.putLong(each.left().start())
                        .putLong(each.left().end())
                        .putLong(each.right().start())
                        .putLong(each.right().end()),
                row -> new Difference(
                        new Range(row.getLong(), row.getLong()), new Range(row.getLong(), row.getLong())));
    }

    /** Ends the search from within. */
    private static final class FullException extends IOException {
        private static final long serialVersionUID = 1;
    }
}
