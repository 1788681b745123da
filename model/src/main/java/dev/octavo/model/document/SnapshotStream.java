package dev.octavo.model.document;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** A snapshot read from front to back. */
final class SnapshotStream extends InputStream {
    private final Snapshot snapshot;
    private final Progress progress;
    private long position;

    SnapshotStream(Snapshot snapshot, Progress progress) {
        this.snapshot = snapshot;
        this.progress = progress;
    }

    @Override
    public int read() throws IOException {
        return remaining() == 0 ? -1 : snapshot.byteAt(position++);
    }

    @Override
    public int read(byte[] into, int at, int length) throws IOException {
        Objects.checkFromIndexSize(at, length, into.length);
        if (length > 0 && remaining() == 0) {
            return -1;
        }
        progress.report(position, snapshot.size());
        int count = (int) Math.min(length, remaining());
        snapshot.read(position, into, at, count);
        position += count;
        return count;
    }

    @Override
    public long skip(long count) {
        long skipped = Math.max(0, Math.min(count, remaining()));
        position += skipped;
        return skipped;
    }

    private long remaining() {
        return snapshot.size() - position;
    }
}
