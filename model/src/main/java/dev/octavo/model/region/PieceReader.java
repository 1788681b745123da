package dev.octavo.model.region;

import dev.octavo.model.document.BlockCache;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.io.OutputStream;

/** Copies pieces out of a range from left to right, so that a run of short ones costs one read. */
final class PieceReader {
    private final BlockCache cache;
    private final Range range;
    private final Progress progress;
    private long searched;
    private long read;

    PieceReader(Snapshot bytes, Range range, Progress progress) {
        this.range = range;
        this.progress = progress;
        cache = new BlockCache(bytes.slice(range), length -> {
            read += length;
            report();
        });
    }

    /** Returns a progress for the search that runs ahead. Searching and copying each count for half. */
    Progress progress() {
        return (done, total) -> {
            searched = done;
            report();
        };
    }

    void copy(long start, long end, OutputStream out) throws IOException {
        cache.copy(start - range.start(), end - range.start(), out);
    }

    private void report() {
        progress.report(searched / 2 + read / 2, range.length());
    }
}
