package dev.octavo.model.search;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import java.io.IOException;
import java.util.Optional;

/**
 * A move to a neighbouring match. It goes by the numbered matches as far as they are collected, and searches for
 * itself beyond them, so that it never waits for the rest of a large file.
 *
 * @param wrapped whether it went past one end of the scope and on from the other
 */
public record Step(Range match, boolean wrapped) {
    /** Returns the step to the first match that starts at or after an offset, or else to the first of all. */
    public static Optional<Step> forwards(Matches matches, long from, Progress progress) throws IOException {
        Range scope = matches.search().scope();
        Optional<Range> ahead = first(matches, new Range(scope.clamp(from), scope.end()), progress);
        return ahead.isPresent()
                ? ahead.map(match -> new Step(match, false))
                : first(matches, new Range(scope.start(), scope.clamp(from)), progress)
                        .map(match -> new Step(match, true));
    }

    /** Returns the step to the last match that ends at or before an offset, or else to the last of all. */
    public static Optional<Step> backwards(Matches matches, long before, Progress progress) throws IOException {
        Optional<Range> behind = last(matches, before, progress);
        return behind.isPresent()
                ? behind.map(match -> new Step(match, false))
                : last(matches, matches.search().scope().end(), progress).map(match -> new Step(match, true));
    }

    private static Optional<Range> first(Matches matches, Range starts, Progress progress) throws IOException {
        long known = matches.searchedTo();
        long size = matches.size();
        for (long number = starts.start() < known ? matches.endingBy(starts.start(), progress) : size;
                number < size;
                number++) {
            Range match = matches.get(number, progress);
            if (match.start() >= starts.start()) {
                return Optional.of(match).filter(each -> each.start() < starts.end());
            }
        }
        return matches.search().first(new Range(starts.clamp(known), starts.end()), progress);
    }

    private static Optional<Range> last(Matches matches, long before, Progress progress) throws IOException {
        if (matches.search().scope().clamp(before) > matches.searchedTo()) {
            return matches.search().previous(before, progress);
        }
        long count = matches.endingBy(before, progress);
        return count == 0 ? Optional.empty() : Optional.of(matches.get(count - 1, progress));
    }
}
