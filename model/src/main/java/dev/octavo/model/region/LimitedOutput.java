package dev.octavo.model.region;

import dev.octavo.model.storage.Storage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Keeps output in memory up to a limit, and stops its writer there. */
final class LimitedOutput extends OutputStream {
    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
    private final int limit;

    LimitedOutput(int limit) {
        this.limit = limit;
    }

    /** Runs the writer, and returns whether all that it had to write fitted. */
    boolean collect(Storage.Content writer) throws IOException {
        try {
            writer.writeTo(this);
            return true;
        } catch (Full full) {
            return false;
        }
    }

    byte[] toByteArray() {
        return kept.toByteArray();
    }

    @Override
    public void write(int value) throws IOException {
        if (kept.size() == limit) {
            throw new Full();
        }
        kept.write(value);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        int room = limit - kept.size();
        kept.write(bytes, from, Math.min(length, room));
        if (length > room) {
            throw new Full();
        }
    }

    private static final class Full extends IOException {
        private static final long serialVersionUID = 1;
    }
}
