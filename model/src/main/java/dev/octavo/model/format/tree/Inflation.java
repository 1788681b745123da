package dev.octavo.model.format.tree;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.document.Spool;
import dev.octavo.model.input.InputException;
import java.io.IOException;
import java.util.Objects;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Inflates one stream, given in any number of ranges, up to a limit. Damage is an outcome, not an exception. */
public final class Inflation implements AutoCloseable {
    private final Inflater inflater;
    private final long limit;
    private final Snapshot.ChunkConsumer out;
    private byte[] buffer = new byte[512];
    private long fed;
    private String damage = "";

    /**
     * Starts a stream.
     *
     * @param bare whether it is deflate without the zlib header and checksum
     * @param limit how many bytes {@code out} is given at most
     */
    public Inflation(boolean bare, long limit, Snapshot.ChunkConsumer out) {
        this.inflater = new Inflater(bare);
        this.limit = limit;
        this.out = out;
    }

    /** Returns the inflated bytes of the ranges that the feeder gives, as far as they can be read. */
    public static Snapshot extract(boolean bare, Feeder feeder) throws IOException {
        try (Spool spool = new Spool();
                Inflation inflation = new Inflation(bare, Long.MAX_VALUE, (bytes, n) -> spool.write(bytes, 0, n))) {
            feeder.feed(inflation);
            if (!inflation.isFinished()) {
                throw new InputException("The data cannot be inflated. " + inflation.fault());
            }
            return spool.finish();
        }
    }

    public void feed(Input input, Range range, Progress progress) throws IOException {
        fed += range.length();
        if (isHungry()) {
            input.forEachChunk(range, progress, this::inflate);
        }
    }

    /** Returns whether the stream came to its proper end. */
    public boolean isFinished() {
        return inflater.finished() && !isOverLimit();
    }

    public boolean isOverLimit() {
        return inflater.getBytesWritten() > limit;
    }

    public boolean isDamaged() {
        return !damage.isEmpty();
    }

    /** Returns, in a sentence, why a stream within the limit is not finished. */
    public String fault() {
        return isDamaged() ? "zlib reports: " + damage + "." : "The stream stops before its end.";
    }

    public long size() {
        return Math.min(limit, inflater.getBytesWritten());
    }

    /** Returns how many of the bytes given were not used. */
    public long unused() {
        return fed - inflater.getBytesRead();
    }

    @Override
    public void close() {
        inflater.end();
    }

    private boolean isHungry() {
        return !inflater.finished() && !isDamaged() && !isOverLimit();
    }

    private void inflate(byte[] bytes, int length) throws IOException {
        inflater.setInput(bytes, 0, length);
        while (isHungry()) {
            long before = size();
            try {
                inflater.inflate(buffer);
            } catch (DataFormatException e) {
                damage = Objects.requireNonNullElse(e.getMessage(), "invalid data");
            }
            int count = (int) (size() - before);
            out.accept(buffer, count);
            if (inflater.needsDictionary()) {
                damage = "a preset dictionary is needed";
            } else if (count == 0 && inflater.needsInput()) {
                return;
            } else if (count == buffer.length && count < 1 << 16) {
                buffer = new byte[count * 4];
            }
        }
    }

    @FunctionalInterface
    public interface Feeder {
        void feed(Inflation inflation) throws IOException;
    }
}
