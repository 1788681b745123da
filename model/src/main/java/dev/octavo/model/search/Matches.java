package dev.octavo.model.search;

import dev.octavo.model.document.Change;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * The numbered matches of a search, in bounded memory however many they are. One thread runs {@link #collect} while
 * others read what it has so far. Asking for a match that is not in memory scans its page again. Only then is the
 * progress told, and first before anything is read, so one that always cancels gets just what is at hand.
 */
public final class Matches {
    /** Matches kept in memory: from 16 to 32 MiB of them. */
    private static final int MOST_HELD = 2_000_000;

    private final Search search;
    private final int mostHeld;
    private final PageIndex index;

    /** What the matches from before an edit still tell, in order. */
    private final List<Stretch> inherited;

    /** Starts with none. */
    public Matches(Search search) {
        this(search, MOST_HELD, List.of());
    }

    Matches(Search search, int mostHeld, List<Stretch> inherited) {
        this.search = search;
        this.mostHeld = mostHeld;
        this.inherited = inherited;
        index = new PageIndex(search, mostHeld);
    }

    public Search search() {
        return search;
    }

    /** Finds the matches, from left to right. If it throws, those found so far stay, and another call goes on. */
    public void collect(Progress progress) throws IOException {
        for (Stretch stretch : inherited) {
            searchUpTo(stretch.span().start(), progress);
            if (searchedTo() == stretch.span().start()) {
                index.add(stretch);
            }
        }
        searchUpTo(search.scope().end(), progress);
    }

    /**
     * Returns the matches, yet to be collected, of the same pattern after a change to the bytes. Collecting them reads
     * again only what lies near the change or between its parts, unless it shifts a chain of touching matches.
     */
    public Matches after(Change change, Snapshot bytes) {
        Range before = search.scope();
        EditedScope edited = EditedScope.of(before, change);
        Range head = Range.ofLength(before.start(), Math.max(0, edited.head() - search.reach() - 1));
        Range tail = new Range(before.clamp(before.end() - edited.tail() + 1), before.end());
        List<Stretch> known = known();
        List<Stretch> kept = Stream.concat(
                        keep(known, head, edited.range().start() - before.start()),
                        keep(known, tail, edited.range().end() - before.end()))
                .toList();
        return new Matches(search.in(bytes, edited.range()), mostHeld, kept);
    }

    /** Returns how many were found so far. */
    public long size() {
        return index.size();
    }

    /** Returns the offset before which every match is known. */
    public long searchedTo() {
        return index.searchedTo();
    }

    public boolean isComplete() {
        return searchedTo() == search.scope().end();
    }

    /** Returns a match by its number, from zero up to {@link #size}. */
    public Range get(long number, Progress progress) throws IOException {
        return index.get(number, progress);
    }

    /** Returns how many of those found so far end at or before an offset, which is the number of the one after them. */
    long endingBy(long offset, Progress progress) throws IOException {
        return index.endingBy(offset, progress);
    }

    /** Returns the number of a match, unless the range is not one of those found so far. */
    public OptionalLong numberOf(Range range, Progress progress) throws IOException {
        long number = endingBy(range.start(), progress);
        return number < size() && get(number, progress).equals(range) ? OptionalLong.of(number) : OptionalLong.empty();
    }

    /** Returns those found so far that have a byte in a small range. */
    public List<Range> overlapping(Range range, Progress progress) throws IOException {
        List<Range> found = new ArrayList<>();
        for (long number = endingBy(range.start(), progress); number < size(); number++) {
            Range match = get(number, progress);
            if (match.start() >= range.end()) {
                break;
            }
            found.add(match);
        }
        return found;
    }

    /**
     * Returns, without reading, the first match found so far that has a byte in a range of any size. Among matches that
     * are not held in memory, it gives the window that they are in.
     */
    public Optional<Range> firstRoughly(Range range) {
        return index.firstRoughly(range);
    }

    private void searchUpTo(long end, Progress progress) throws IOException {
        long from = searchedTo();
        Range scope = search.scope();
        if (from < end) {
            search.forEachWindow(
                    new Range(from, end), progress.within(from - scope.start(), scope.length()), (searched, hits) -> {
                        index.add(searched, hits);
                        return true;
                    });
        }
    }

    private static Stream<Stretch> keep(List<Stretch> known, Range untouched, long distance) {
        return known.stream()
                .map(each -> each.within(untouched))
                .filter(each -> !each.span().isEmpty())
                .map(each -> each.shift(distance));
    }

    private List<Stretch> known() {
        Stretch collected = index.stretch();
        List<Stretch> known = new ArrayList<>(List.of(collected));
        inherited.stream()
                .filter(each -> each.span().start() >= collected.span().end())
                .forEach(known::add);
        return known;
    }
}
