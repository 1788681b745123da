package dev.octavo.model.region;

import dev.octavo.model.document.Snapshot;
import dev.octavo.model.document.Spool;
import dev.octavo.model.storage.Storage;
import java.io.IOException;
import java.io.OutputStream;

/** What a writer wrote, up to a limit at which it was stopped, and whether that was all it had. */
record LimitedOutput(Snapshot bytes, boolean isWhole) {
    static LimitedOutput of(int limit, Storage.Content writer) throws IOException {
        try (Spool spool = new Spool()) {
            try {
                writer.writeTo(new Gate(spool, limit));
            } catch (Full full) {
                return new LimitedOutput(spool.finish(), false);
            }
            return new LimitedOutput(spool.finish(), true);
        }
    }

    private static final class Gate extends OutputStream {
        private final Spool spool;
        private final int limit;

        Gate(Spool spool, int limit) {
            this.spool = spool;
            this.limit = limit;
        }

        @Override
        public void write(int value) throws IOException {
            if (spool.size() == limit) {
                throw new Full();
            }
            spool.write(value);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            int room = (int) (limit - spool.size());
            spool.write(bytes, from, Math.min(length, room));
            if (length > room) {
                throw new Full();
            }
        }
    }

    private static final class Full extends IOException {
        private static final long serialVersionUID = 1;
    }
}
