package dev.octavo.model.region;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.io.OutputStream;

/** Copies pieces out of a range from left to right, so that a run of short ones costs one read. */
final class PieceReader {
    private final Snapshot bytes;
    private final Range range;
    private final Progress progress;
    private final byte[] buffer = new byte[Chunks.SIZE];
    private Range buffered;
    private long searched;

    PieceReader(Snapshot bytes, Range range, Progress progress) {
        this.bytes = bytes;
        this.range = range;
        this.progress = progress;
        buffered = Range.at(range.start());
    }

    /** Returns a progress for the search that runs ahead. Searching and copying each count for half. */
    Progress progress() {
        return (done, total) -> {
            searched = done;
            report();
        };
    }

    void copy(long start, long end, OutputStream out) throws IOException {
        for (long at = start; at < end; at = buffered.end()) {
            if (!buffered.contains(at)) {
                buffered = Range.ofLength(at, Math.min(buffer.length, range.end() - at));
                report();
                bytes.read(at, buffer, 0, (int) buffered.length());
            }
            out.write(buffer, (int) (at - buffered.start()), (int) (Math.min(end, buffered.end()) - at));
        }
    }

    private void report() {
        progress.report(searched / 2 + (buffered.start() - range.start()) / 2, range.length());
    }
}
