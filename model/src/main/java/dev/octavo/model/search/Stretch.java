package dev.octavo.model.search;

import dev.octavo.model.document.Range;
import java.util.List;

/** A range that need not be searched again: a search that is at its start finds these pages and arrives at its end. */
record Stretch(Range span, List<Page> pages) {
    /** Returns the most of this stretch that lies within bounds and cuts no page. It may be empty. */
    Stretch within(Range bounds) {
        Range wanted = span.clampTo(bounds);
        long start = wanted.start();
        long end = wanted.end();
        for (Page page : pages) {
            start = cuts(page, wanted.start()) ? page.span().end() : start;
            end = cuts(page, wanted.end()) ? page.span().start() : end;
        }
        Range kept = new Range(start, Math.max(start, end));
        return new Stretch(
                kept, pages.stream().filter(page -> kept.contains(page.span())).toList());
    }

    Stretch shift(long distance) {
        return new Stretch(
                span.shift(distance),
                pages.stream().map(page -> page.shift(distance)).toList());
    }

    private static boolean cuts(Page page, long offset) {
        return page.span().start() < offset && offset < page.span().end();
    }
}
