package dev.octavo.model.search;

import dev.octavo.model.document.Range;
import org.jspecify.annotations.Nullable;

/**
 * A range in which a search from its start finds {@code count} matches, at least one, and no match crosses its end.
 *
 * @param hits the matches, unless they were let go to save memory and must be found again
 */
record Page(Range span, long count, @Nullable Hits hits) {
    Page shift(long distance) {
        return new Page(span.shift(distance), count, hits == null ? null : hits.shift(distance));
    }
}
