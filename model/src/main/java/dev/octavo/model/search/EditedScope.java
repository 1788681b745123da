package dev.octavo.model.search;

import dev.octavo.model.document.Change;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Splice;

/** Where a change left a searched range, and how many bytes at its head and at its tail it did not touch. */
public record EditedScope(Range range, long head, long tail) {
    /** Follows a range through a change. Bytes inserted at either of its edges join it. */
    public static EditedScope of(Range before, Change change) {
        EditedScope scope = new EditedScope(before, before.length(), before.length());
        for (Splice splice : change.splices()) {
            scope = scope.after(splice);
        }
        return scope;
    }

    private EditedScope after(Splice splice) {
        Range touched = splice.removed().clampTo(range);
        long start = range.start() <= splice.removed().start() ? range.start() : splice.move(range.start());
        return new EditedScope(
                new Range(start, splice.move(range.end())),
                Math.min(head, touched.start() - range.start()),
                Math.min(tail, range.end() - touched.end()));
    }
}
