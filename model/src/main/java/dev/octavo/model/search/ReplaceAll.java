package dev.octavo.model.search;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.EditBuilder;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;

/** The edit that replaces every match of a search, and how many those are. */
public record ReplaceAll(Edit edit, long count) {
    /**
     * Replaces from left to right, and never looks at bytes that it put in. The edit selects what became of the scope.
     * While matches are few, each is a replacement of its own, so that offsets between them can be followed.
     */
    public static ReplaceAll of(Search search, byte[] replacement, Progress progress) throws IOException {
        return of(search, replacement, progress, EditBuilder.MOST_REPLACEMENTS, EditBuilder.MOST_SHARED_GAPS);
    }

    static ReplaceAll of(Search search, byte[] replacement, Progress progress, int mostReplacements, int mostSharedGaps)
            throws IOException {
        Range scope = search.scope();
        Snapshot bytes = Snapshot.of(replacement);
        try (EditBuilder builder = new EditBuilder(search.bytes(), scope, mostReplacements, mostSharedGaps)) {
            search.forEach(progress, (start, end) -> builder.replace(start, end, bytes));
            Edit edit = builder.finish("Replace All");
            long growth = edit.replacements().stream()
                    .mapToLong(each -> each.bytes().size() - each.range().length())
                    .sum();
            return new ReplaceAll(edit.selecting(new Range(scope.start(), scope.end() + growth)), builder.count());
        }
    }
}
