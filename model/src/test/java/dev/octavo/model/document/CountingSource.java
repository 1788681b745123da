package dev.octavo.model.document;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;

/** Counts how a snapshot is read. */
public record CountingSource(Snapshot bytes, AtomicLong reads, AtomicLong bytesRead) implements ByteSource {
    public CountingSource(Snapshot bytes) {
        this(bytes, new AtomicLong(), new AtomicLong());
    }

    public static CountingSource ofZeros(long size) {
        return new CountingSource(Snapshot.repeat(new byte[1], size));
    }

    @Override
    public long size() {
        return bytes.size();
    }

    @Override
    public void read(long offset, byte[] into, int at, int length) throws IOException {
        reads.incrementAndGet();
        bytesRead.addAndGet(length);
        bytes.read(offset, into, at, length);
    }
}
