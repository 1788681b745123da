package dev.octavo.model.storage;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.document.Spool;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** What a save writes: bytes at hand, or bytes that are made as they are written. */
sealed interface Payload {
    /** Throws {@link ChangedException} if some of the bytes came from a file that another program has changed. */
    void writeTo(SparseOutput out) throws IOException;

    Snapshot toSnapshot() throws IOException;

    static void requireIntact(Iterable<FileSource> sources) throws IOException {
        for (FileSource source : sources) {
            if (!source.isIntact()) {
                throw new ChangedException(source.file());
            }
        }
    }

    record Ready(Snapshot bytes, Progress progress) implements Payload {
        @Override
        public void writeTo(SparseOutput out) throws IOException {
            out.write(bytes, progress);
            requireIntact(FileSource.in(bytes));
        }

        @Override
        public Snapshot toSnapshot() {
            return bytes;
        }
    }

    record Streamed(Storage.Content content) implements Payload {
        @Override
        public void writeTo(SparseOutput out) throws IOException {
            run(out);
        }

        @Override
        public Snapshot toSnapshot() throws IOException {
            try (Spool spool = new Spool()) {
                run(spool);
                return spool.finish();
            }
        }

        /** There are no pieces to tell where the bytes came from, so every file read meanwhile is suspect. */
        private void run(OutputStream out) throws IOException {
            List<FileSource> sources = FileSource.live();
            long start = System.nanoTime();
            content.writeTo(new FilterOutputStream(out) {
                @Override
                public void write(byte[] bytes, int from, int length) throws IOException {
                    out.write(bytes, from, length);
                }

                @Override
                public void close() {
                    // The save decides when the bytes are complete.
                }
            });
            requireIntact(sources.stream()
                    .filter(source -> source.wasReadSince(start))
                    .toList());
        }
    }
}
