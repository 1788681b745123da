package dev.octavo.model.region;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;

/** Reads a snapshot in chunks of a known size, from either end. */
final class Chunks {
    /** A power of two, so that no word straddles two chunks. */
    static final int SIZE = 64 * 1024;

    private Chunks() {}

    static void forwards(Snapshot bytes, Progress progress, Snapshot.ChunkConsumer consumer) throws IOException {
        read(bytes, false, progress, consumer);
    }

    /** Hands over the last chunk first. Within a chunk the bytes keep their order. */
    static void backwards(Snapshot bytes, Progress progress, Snapshot.ChunkConsumer consumer) throws IOException {
        read(bytes, true, progress, consumer);
    }

    static void reverse(byte[] chunk, int start, int end) {
        for (int low = start, high = end - 1; low < high; low++, high--) {
            byte kept = chunk[low];
            chunk[low] = chunk[high];
            chunk[high] = kept;
        }
    }

    private static void read(Snapshot bytes, boolean backwards, Progress progress, Snapshot.ChunkConsumer consumer)
            throws IOException {
        byte[] chunk = new byte[SIZE];
        for (long done = 0; done < bytes.size(); done += SIZE) {
            progress.report(done, bytes.size());
            int length = (int) Math.min(SIZE, bytes.size() - done);
            bytes.read(backwards ? bytes.size() - done - length : done, chunk, 0, length);
            consumer.accept(chunk, length);
        }
    }
}
