package dev.octavo.model.search;

import dev.octavo.model.document.ByteSource;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;

/** Counts the bytes that are read from a snapshot. */
record CountingSource(Snapshot bytes, AtomicLong bytesRead) implements ByteSource {
    CountingSource(Snapshot bytes) {
        this(bytes, new AtomicLong());
    }

    @Override
    public long size() {
        return bytes.size();
    }

    @Override
    public void read(long offset, byte[] into, int at, int length) throws IOException {
        bytesRead.addAndGet(length);
        bytes.read(offset, into, at, length);
    }
}
