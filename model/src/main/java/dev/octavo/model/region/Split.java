package dev.octavo.model.region;

import dev.octavo.model.bytes.Bytestring;
import dev.octavo.model.bytes.Grammar;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.InputException;
import dev.octavo.model.search.Finder;
import dev.octavo.model.search.Matches;
import dev.octavo.model.search.Search;
import java.io.IOException;

/**
 * How to cut a range into pieces. Delimiters are found from left to right and do not overlap. An empty range has no
 * pieces. The prefix grammar drops one delimiter at the very start, and the suffix grammar one at the very end.
 */
public record Split(Bytestring delimiter, Grammar grammar) {
    public Split {
        if (delimiter.isEmpty()) {
            throw new InputException("Give at least one byte to split on");
        }
        if (delimiter.length() > Finder.LONGEST_PATTERN) {
            throw new InputException("A delimiter may have at most " + Quantities.size(Finder.LONGEST_PATTERN));
        }
    }

    /** Hands over each piece in turn, and holds none. */
    public void forEach(Snapshot bytes, Range range, Progress progress, PieceConsumer consumer) throws IOException {
        long[] next = {range.start()};
        search(bytes, range).forEach(progress, (start, end) -> {
            if (hasPieceBefore(range, start)) {
                consumer.accept(next[0], start);
            }
            next[0] = end;
        });
        if (hasLastPiece(range, next[0])) {
            consumer.accept(next[0], range.end());
        }
    }

    /** Returns the pieces by number, yet to be collected. */
    public Pieces pieces(Snapshot bytes, Range range) {
        return new Pieces(this, new Matches(search(bytes, range)));
    }

    /** Returns whether there is a piece before a delimiter that starts at an offset. */
    boolean hasPieceBefore(Range range, long delimiterStart) {
        return grammar != Grammar.PREFIX || delimiterStart > range.start();
    }

    /** Returns whether there is a piece after the last delimiter, or the range's start if there is none. */
    boolean hasLastPiece(Range range, long delimiterEnd) {
        return !range.isEmpty() && (grammar != Grammar.SUFFIX || delimiterEnd < range.end());
    }

    private Search search(Snapshot bytes, Range range) {
        return new Search(Finder.exact(delimiter.toByteArray()), bytes, range);
    }

    /** Takes the piece from {@code start} up to {@code end}. */
    @FunctionalInterface
    public interface PieceConsumer {
        void accept(long start, long end) throws IOException;
    }
}
