package dev.octavo.model.search;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A pattern and the bytes to look for it in. Each method reads on every core, in bounded memory, and calls back only on
 * the caller's thread. Matches are in the snapshot's offsets and lie wholly within the scope. A regular expression that passes its
 * limit ends a search with an {@link InputException}.
 */
public final class Search {
    /** Large enough to hide the cost of a system call, small enough to stay in a core's cache. */
    private static final int WINDOW = 128 * 1024;

    /**
     * Counting keeps no matches, so it can afford windows this many times as large. Over 4 GiB the code around a scan
     * then runs too seldom for HotSpot to compile it, which took a fifth of the processor time of a whole run.
     */
    private static final int COUNTING_FACTOR = 8;

    private final Finder finder;
    private final Snapshot bytes;
    private final Range scope;
    private final int window;

    public Search(Finder finder, Snapshot bytes) {
        this(finder, bytes, bytes.range());
    }

    public Search(Finder finder, Snapshot bytes, Range scope) {
        // Each window's lookahead is read twice, so a long pattern gets windows to suit.
        this(finder, bytes, scope, Math.max(WINDOW, 4 * finder.lookahead()));
    }

    Search(Finder finder, Snapshot bytes, Range scope, int window) {
        Objects.checkFromToIndex(scope.start(), scope.end(), bytes.size());
        this.finder = finder;
        this.bytes = bytes;
        this.scope = scope;
        this.window = window;
    }

    public Snapshot bytes() {
        return bytes;
    }

    public Range scope() {
        return scope;
    }

    /** Returns the first match that starts in a range. */
    public Optional<Range> first(Range starts, Progress progress) throws IOException {
        Range[] found = {null};
        forEachWindow(starts.clampTo(scope), progress, (searched, hits) -> {
            found[0] = hits.count() == 0 ? null : hits.get(0);
            return found[0] == null;
        });
        return Optional.ofNullable(found[0]);
    }

    /**
     * Returns the matches that have a byte in a small range, reading only around it. Where matches could overlap, they
     * may be others than a search from the start would choose.
     */
    public List<Range> around(Range range, Progress progress) throws IOException {
        List<Range> found = new ArrayList<>();
        Range starts = new Range(Math.max(0, range.start() - finder.lookahead()), range.end());
        forEachWindow(starts.clampTo(scope), progress, (searched, hits) -> {
            for (int i = hits.endingBy(range.start()); i < hits.count(); i++) {
                found.add(hits.get(i));
            }
            return true;
        });
        return found;
    }

    /** Returns the last match that ends at or before an offset. It reads backwards from there. */
    public Optional<Range> previous(long before, Progress progress) throws IOException {
        Range all = new Range(scope.start(), scope.clamp(before));
        long windows = windowsIn(all);
        Sweep.Task task =
                (number, reader) -> reader.scan(withRunUp(window(all, windows - 1 - number)), Hits.Mode.OVERLAPPING);
        Pulse pulse = new Pulse(progress, all.length());
        pulse.run();
        try (Sweep sweep = new Sweep(windows, task, newReader(pulse), pulse, this::newReader)) {
            for (long number = windows - 1; number >= 0; number--) {
                Range starts = window(all, number);
                Hits hits = sweep.take();
                int last = hits.endingBy(all.end()) - 1;
                hits.checkDecided(last < 0 ? 0 : hits.end(last), starts.end());
                if (last >= 0 && hits.start(last) >= starts.start()) {
                    return Optional.of(hits.get(last));
                }
                pulse.advanceTo(all.end() - starts.start());
            }
        }
        return Optional.empty();
    }

    /** Hands over every match, from left to right. They do not overlap: the search goes on from the end of each. */
    public void forEach(Progress progress, MatchConsumer consumer) throws IOException {
        forEachWindow(scope, progress, (searched, hits) -> {
            for (int i = 0; i < hits.count(); i++) {
                consumer.accept(hits.start(i), hits.end(i));
            }
            return true;
        });
    }

    /** Returns how many matches {@link #forEach} would give. */
    public long count(Progress progress) throws IOException {
        long[] count = {0};
        Search coarse = new Search(finder, bytes, scope, Math.max(window, COUNTING_FACTOR * Math.min(window, WINDOW)));
        coarse.forEachWindow(scope, Hits.Mode.COUNTED, progress, (searched, hits) -> {
            count[0] += hits.count();
            return true;
        });
        return count[0];
    }

    /** Returns the same search in other bytes. */
    Search in(Snapshot otherBytes, Range otherScope) {
        return new Search(finder, otherBytes, otherScope, window);
    }

    /** Returns how far past an offset the bytes may lie that decide what starts before it. */
    long reach() {
        return (long) window + finder.lookahead();
    }

    /**
     * Visits the matches that start in a range, a window at a time, until the visitor has had enough.
     *
     * @throws InputException if a regular expression passes a limit, once all matches before that place were visited
     */
    void forEachWindow(Range all, Progress progress, WindowVisitor visitor) throws IOException {
        forEachWindow(all, Hits.Mode.APART, progress, visitor);
    }

    private void forEachWindow(Range all, Hits.Mode mode, Progress progress, WindowVisitor visitor) throws IOException {
        long windows = windowsIn(all);
        Pulse pulse = new Pulse(progress, all.length());
        pulse.run();
        WindowReader own = newReader(pulse);
        Sweep.Task task = (number, reader) -> reader.scan(window(all, number), mode);
        try (Sweep sweep = new Sweep(windows, task, own, pulse, this::newReader)) {
            long resume = all.start();
            for (long number = 0; number < windows; number++) {
                long end = Math.max(resume, window(all, number).end());
                Hits hits = sweep.take();
                if (hits.beginsBefore(resume)) {
                    // Its thread could not know that a match reached into this window.
                    hits = own.scan(new Range(resume, end), mode);
                }
                Range searched = new Range(resume, hits.resumeAt(end));
                if (!visitor.visit(searched, hits)) {
                    return;
                }
                hits.checkDecided(0, end);
                resume = searched.end();
                pulse.advanceTo(all.clamp(resume) - all.start());
            }
        }
    }

    private WindowReader newReader(Runnable pulse) {
        return new WindowReader(finder, bytes, scope, pulse);
    }

    private long windowsIn(Range range) {
        return -Math.floorDiv(-range.length(), window);
    }

    private Range window(Range all, long number) {
        long start = all.start() + number * window;
        return Range.ofLength(start, Math.min(window, all.end() - start));
    }

    private Range withRunUp(Range starts) {
        return new Range(scope.clamp(starts.start() - finder.runUp()), starts.end());
    }

    /** Takes the match from {@code start} up to {@code end}. */
    @FunctionalInterface
    public interface MatchConsumer {
        void accept(long start, long end) throws IOException;
    }

    @FunctionalInterface
    interface WindowVisitor {
        /** Takes the matches in a range, which begins where the one before ended, and returns whether to go on. */
        boolean visit(Range searched, Hits hits) throws IOException;
    }

    /** Repeats the last report when run, so that a slow window can be cancelled. */
    private static final class Pulse implements Runnable {
        private final Progress progress;
        private final long total;
        private long done;

        Pulse(Progress progress, long total) {
            this.progress = progress;
            this.total = total;
        }

        void advanceTo(long offset) {
            done = offset;
            run();
        }

        @Override
        public void run() {
            progress.report(done, total);
        }
    }
}
