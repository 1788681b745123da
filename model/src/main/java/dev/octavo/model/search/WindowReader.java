package dev.octavo.model.search;

import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads and scans windows of a snapshot for one thread. */
final class WindowReader {
    private final Snapshot bytes;
    private final Range scope;
    private final int lookahead;
    private final WindowScanner scanner;

    WindowReader(Finder finder, Snapshot bytes, Range scope, Runnable pulse) {
        this.bytes = bytes;
        this.scope = scope;
        lookahead = finder.lookahead();
        scanner = finder.newScanner(pulse);
    }

    /** Returns the matches that start in a range, as found by a search that begins at its start. */
    Hits scan(Range starts, Hits.Mode mode) throws IOException {
        // The byte before tells a regular expression that it is not at the beginning, and whether it is in a word.
        long base = Math.max(scope.start(), starts.start() - 1);
        long end = starts.end() + Math.min(lookahead, scope.end() - starts.end());
        int length = (int) (end - base);
        ByteBuffer buffer = Buffers.borrow(Buffers.PAGE + length + Long.BYTES);
        try {
            // The kernel copies five times slower on AMD Zen 3 if its target lies just past its source within a page.
            ByteBuffer view = buffer.slice((int) (base % Buffers.PAGE), length + Long.BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN);
            bytes.read(base, view.slice(0, length));
            Hits hits = new Hits(base, mode);
            scanner.scan(
                    new Window(
                            view,
                            (int) (starts.start() - base),
                            (int) (starts.end() - base),
                            length,
                            end == scope.end()),
                    hits);
            return hits;
        } finally {
            Buffers.giveBack(buffer);
        }
    }
}
