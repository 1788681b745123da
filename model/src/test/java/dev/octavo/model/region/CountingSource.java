package dev.octavo.model.region;

import dev.octavo.model.document.ByteSource;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;

/** Zeros of any size, which count how they are read. */
final class CountingSource implements ByteSource {
    final AtomicLong bytesRead = new AtomicLong();
    final AtomicLong reads = new AtomicLong();
    private final long size;

    CountingSource(long size) {
        this.size = size;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public void read(long offset, byte[] into, int at, int length) {
        reads.incrementAndGet();
        bytesRead.addAndGet(length);
        Arrays.fill(into, at, at + length, (byte) 0);
    }
}
