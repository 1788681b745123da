package dev.octavo.model.search;

import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.io.OutputStream;

/** Copies ranges of a snapshot for one thread, without a system call for each of many that lie close together. */
public final class ReadAhead {
    private static final int BUFFER = 32 * 1024;

    private final Snapshot bytes;
    private final byte[] buffer = new byte[BUFFER];
    private Range buffered = Range.at(0);

    public ReadAhead(Snapshot bytes) {
        this.bytes = bytes;
    }

    public void copy(long start, long end, OutputStream out) throws IOException {
        for (long at = start; at < end; at = buffered.end()) {
            if (!buffered.contains(at)) {
                int length = (int) Math.min(BUFFER, bytes.size() - at);
                bytes.read(at, buffer, 0, length);
                buffered = Range.ofLength(at, length);
            }
            out.write(buffer, (int) (at - buffered.start()), (int) (Math.min(end, buffered.end()) - at));
        }
    }
}
