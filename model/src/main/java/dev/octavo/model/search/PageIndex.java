package dev.octavo.model.search;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The pages of a search in order, each with the number of its first match. The first pages hold their matches. Later
 * ones hold only a count, which is enough to find any match again by scanning its page.
 */
final class PageIndex {
    /** What a page itself weighs, in matches. */
    private static final int PAGE_WEIGHT = 16;

    /** Pages that hold no matches are joined until each covers this part of the scope, which bounds their number. */
    private static final int MOST_PAGES = 100_000;

    /** Enough for what the panes, the list and the selection show, each across a border. */
    private static final int WINDOWS_CACHED = 6;

    private final Search search;
    private final List<Entry> entries = new ArrayList<>();
    private final Deque<Numbered> cache = new ArrayDeque<>();
    private long room;
    private long size;
    private long searchedTo;

    PageIndex(Search search, int mostHeld) {
        this.search = search;
        room = mostHeld;
        searchedTo = search.scope().start();
    }

    synchronized long size() {
        return size;
    }

    synchronized long searchedTo() {
        return searchedTo;
    }

    synchronized Stretch stretch() {
        return new Stretch(
                new Range(search.scope().start(), searchedTo),
                entries.stream().map(Entry::page).toList());
    }

    synchronized void add(Range searched, Hits hits) {
        if (hits.count() > 0) {
            add(new Page(searched, hits.count(), hits));
        }
        searchedTo = searched.end();
    }

    synchronized void add(Stretch stretch) {
        stretch.pages().forEach(this::add);
        searchedTo = stretch.span().end();
    }

    Range get(long number, Progress progress) throws IOException {
        Numbered window = window(entryOf(number), each -> each.holds(number), progress);
        return window.hits().get((int) (number - window.first()));
    }

    long endingBy(long offset, Progress progress) throws IOException {
        Entry entry;
        synchronized (this) {
            int found = firstEntry(each -> offset < each.page().span().end());
            if (found == entries.size()) {
                return size;
            }
            entry = entries.get(found);
        }
        if (offset <= entry.page().span().start()) {
            return entry.first();
        }
        Numbered window = window(entry, each -> each.span().contains(offset), progress);
        return window.first() + window.hits().endingBy(offset);
    }

    synchronized Optional<Range> firstRoughly(Range range) {
        for (int i = firstEntry(each -> range.start() < each.page().span().end()); i < entries.size(); i++) {
            Page page = entries.get(i).page();
            Hits hits = page.hits();
            if (hits == null) {
                return Optional.of(page.span()).filter(range::overlaps);
            }
            int passed = hits.endingBy(range.start());
            if (passed < hits.count()) {
                return Optional.of(hits.get(passed)).filter(range::overlaps);
            }
        }
        return Optional.empty();
    }

    private void add(Page page) {
        long weight = page.count() + PAGE_WEIGHT;
        if (page.hits() != null && weight <= room) {
            room -= weight;
            entries.add(new Entry(size, page));
        } else if (joinsLast(page)) {
            Entry last = entries.remove(entries.size() - 1);
            Range span = new Range(last.page().span().start(), page.span().end());
            entries.add(new Entry(last.first(), new Page(span, last.page().count() + page.count(), null)));
        } else {
            entries.add(new Entry(size, new Page(page.span(), page.count(), null)));
        }
        size += page.count();
    }

    private boolean joinsLast(Page page) {
        if (entries.isEmpty()) {
            return false;
        }
        Page last = entries.get(entries.size() - 1).page();
        return last.hits() == null
                && page.span().end() - last.span().start() <= search.scope().length() / MOST_PAGES;
    }

    /** Returns the index of the first entry that passes a test which, once passed, all later entries pass. */
    private int firstEntry(Predicate<Entry> test) {
        int low = 0;
        int high = entries.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(entries.get(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private synchronized Entry entryOf(long number) {
        Objects.checkIndex(number, size);
        return entries.get(
                firstEntry(each -> number < each.first() + each.page().count()));
    }

    /** Scans without the lock, so that a thread which asks for something at hand never waits for it. */
    private Numbered window(Entry entry, Predicate<Numbered> wanted, Progress progress) throws IOException {
        Hits held = entry.page().hits();
        if (held != null) {
            return new Numbered(entry.first(), entry.page().span(), held);
        }
        Optional<Numbered> cached = recall(wanted);
        return cached.isPresent() ? cached.get() : remember(findAgain(entry, wanted, progress));
    }

    private synchronized Optional<Numbered> recall(Predicate<Numbered> wanted) {
        return cache.stream().filter(wanted).findFirst();
    }

    private synchronized Numbered remember(Numbered window) {
        if (cache.size() == WINDOWS_CACHED) {
            cache.removeLast();
        }
        cache.addFirst(window);
        return window;
    }

    private Numbered findAgain(Entry entry, Predicate<Numbered> wanted, Progress progress) throws IOException {
        Numbered[] last = {null};
        search.forEachWindow(entry.page().span(), progress, (searched, hits) -> {
            last[0] = new Numbered(last[0] == null ? entry.first() : last[0].end(), searched, hits);
            return !wanted.test(last[0]);
        });
        if (!wanted.test(last[0])) {
            throw new IOException("another program has changed the bytes that were searched");
        }
        return last[0];
    }

    private record Entry(long first, Page page) {}

    /** One window's matches, and the number of the first. */
    private record Numbered(long first, Range span, Hits hits) {
        long end() {
            return first + hits.count();
        }

        boolean holds(long number) {
            return first <= number && number < end();
        }
    }
}
