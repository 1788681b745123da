package dev.octavo.model.search;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Spool;
import java.io.IOException;

/** The edit that replaces every match of a search, and how many those are. */
public record ReplaceAll(Edit edit, long count) {
    /** More replacements in one edit make applying and undoing it take long enough to notice. */
    private static final int MOST_REPLACEMENTS = 4096;

    /** Each gap that is shared with the original costs two pieces and their branches, about 200 bytes. */
    private static final int MOST_SHARED_GAPS = 100_000;

    /**
     * Replaces from left to right, and never looks at bytes that it put in. The edit selects what became of the scope.
     * While matches are few, each is a replacement of its own, so that offsets between them can be followed.
     */
    public static ReplaceAll of(Search search, byte[] replacement, Progress progress) throws IOException {
        return of(search, replacement, progress, MOST_REPLACEMENTS, MOST_SHARED_GAPS);
    }

    static ReplaceAll of(Search search, byte[] replacement, Progress progress, int mostReplacements, int mostSharedGaps)
            throws IOException {
        Range scope = search.scope();
        try (Spool spool = new Spool()) {
            Rewriter rewriter =
                    new Rewriter(search.bytes(), replacement, spool, mostReplacements, scope.length() / mostSharedGaps);
            search.forEach(progress, rewriter::replace);
            Range result = new Range(scope.start(), scope.end() + rewriter.growth());
            return new ReplaceAll(new Edit("Replace All", rewriter.finish(), result), rewriter.count());
        }
    }
}
