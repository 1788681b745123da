package dev.octavo.model.region;

import dev.octavo.model.bytes.Bytestring;
import dev.octavo.model.document.Change;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.search.Matches;
import java.io.IOException;
import java.util.Objects;

/**
 * The numbered pieces of a split, in bounded memory however many they are. One thread runs {@link #collect} while
 * others read what it has so far.
 */
public final class Pieces {
    private final Split split;
    private final Matches delimiters;

    /** How many delimiters have no piece before them: the prefix grammar's first, or none. */
    private volatile int leading;

    private volatile long total = -1;

    Pieces(Split split, Matches delimiters) {
        this.split = split;
        this.delimiters = delimiters;
    }

    public Split split() {
        return split;
    }

    /** Returns the snapshot that the pieces' offsets are in. */
    public Snapshot bytes() {
        return delimiters.search().bytes();
    }

    public Range range() {
        return delimiters.search().scope();
    }

    /** Finds the pieces, from left to right, and returns itself. If it throws, those found so far stay. */
    public Pieces collect(Progress progress) throws IOException {
        leading = startsWithDelimiter() && !split.hasPieceBefore(range(), range().start()) ? 1 : 0;
        delimiters.collect(progress);
        long count = delimiters.size();
        total = count - leading + (split.hasLastPiece(range(), startAfter(count, progress)) ? 1 : 0);
        return this;
    }

    /** Returns the pieces, yet to be collected, of what a change made of the range. Little is read again. */
    public Pieces after(Change change, Snapshot changed) {
        return new Pieces(split, delimiters.after(change, changed));
    }

    public boolean isComplete() {
        return total >= 0;
    }

    /** Returns how many were found so far. */
    public long size() {
        return isComplete() ? total : Math.max(0, delimiters.size() - leading);
    }

    /** Returns a piece by its number, from zero up to {@link #size}. */
    public Range get(long number) throws IOException {
        return get(number, Progress.NONE);
    }

    /** As {@link #get(long)}, and tells the progress only if it has to search again, as {@link Matches} does. */
    public Range get(long number, Progress progress) throws IOException {
        long before = Objects.checkIndex(number, size()) + leading;
        long end = before < delimiters.size() ? delimiters.get(before, progress).start() : range().end();
        return new Range(startAfter(before, progress), end);
    }

    private long startAfter(long delimiterCount, Progress progress) throws IOException {
        return delimiterCount == 0
                ? range().start()
                : delimiters.get(delimiterCount - 1, progress).end();
    }

    private boolean startsWithDelimiter() throws IOException {
        Range head = Range.ofLength(
                range().start(), Math.min(range().length(), split.delimiter().length()));
        return Bytestring.copyOf(bytes().read(head)).equals(split.delimiter());
    }
}
