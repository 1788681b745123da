package dev.octavo.model.format.zip;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.octavo.model.document.Progress;
import dev.octavo.model.format.tree.Input;
import java.io.IOException;
import java.util.Optional;

/**
 * What the records after the central directory say of it.
 *
 * @param start where those records begin, and so where the directory ends
 * @param offset where the directory begins, counted from the start of the archive
 */
record End(long start, long entries, long size, long offset) {
    static final int SIZE = 22;
    static final int SIZE_64 = 56;
    static final int LOCATOR_SIZE = 20;

    private static final int MAX_COMMENT = 0xffff;

    /** Reads the end record, plain or ZIP64, that starts at an offset. */
    static Optional<End> at(Input input, long start) throws IOException {
        if (Mark.END64.isAt(input, start) && input.has(start, SIZE_64)) {
            return Optional.of(new End(
                    start, number(input, start + 32, 8), number(input, start + 40, 8), number(input, start + 48, 8)));
        }
        if (Mark.END.isAt(input, start) && input.has(start, SIZE)) {
            return Optional.of(new End(
                    start, number(input, start + 10, 2), number(input, start + 12, 4), number(input, start + 16, 4)));
        }
        return Optional.empty();
    }

    /**
     * Finds the end records near the end of the input: those with which it ends, or else the first that follow a directory.
     */
    static Optional<End> findLast(Input input) throws IOException {
        long from = Math.max(input.start(), input.end() - SIZE - MAX_COMMENT);
        long last = input.find(
                from,
                Progress.NONE,
                (at, word) -> Mark.END.is(word)
                        && input.has(at, SIZE)
                        && at + SIZE + number(input, at + 20, 2) == input.end());
        if (last == input.end()) {
            last = input.find(
                    from,
                    Progress.NONE,
                    (at, word) -> Mark.END.is(word)
                            && input.has(at, SIZE)
                            && Mark.CENTRAL.isAt(input, at - number(input, at + 12, 4)));
        }
        long end64 = last - LOCATOR_SIZE - SIZE_64;
        return at(input, Mark.LOCATOR.isAt(input, last - LOCATOR_SIZE) && Mark.END64.isAt(input, end64) ? end64 : last);
    }

    static long number(Input input, long offset, int size) throws IOException {
        return input.number(offset, size, LITTLE_ENDIAN);
    }
}
