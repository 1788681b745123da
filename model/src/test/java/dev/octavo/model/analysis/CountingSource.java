package dev.octavo.model.analysis;

import dev.octavo.model.document.ByteSource;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;

/** Counts the bytes that are read from a snapshot. */
public final class CountingSource implements ByteSource {
    private final Snapshot bytes;
    private long count;

    public CountingSource(Snapshot bytes) {
        this.bytes = bytes;
    }

    public long count() {
        return count;
    }

    @Override
    public long size() {
        return bytes.size();
    }

    @Override
    public void read(long offset, byte[] into, int at, int length) throws IOException {
        count += length;
        bytes.read(offset, into, at, length);
    }
}
