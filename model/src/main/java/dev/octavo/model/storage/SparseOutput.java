package dev.octavo.model.storage;

import dev.octavo.model.document.Piece;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.RepeatSource;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * Fills an empty file from front to back, leaving a hole for each whole block of zeros. Nothing is sure until {@link
 * #finish}.
 */
final class SparseOutput extends OutputStream {
    /** Shorter runs of zeros are written, so that ordinary files are not broken into fragments. */
    static final int BLOCK = 64 * 1024;

    /** How far copying runs ahead before the disk is set to work beside it, and not only at the end. */
    private static final long FLUSH_AFTER = 32L << 20;

    private static final int CHUNK = 4 * BLOCK;
    private static final int PAGE = 4096;
    private static final byte[] ZEROS = new byte[BLOCK];

    private final Disk disk;
    private final FileChannel file;
    private final byte[] buffer = new byte[CHUNK];
    private @Nullable ByteBuffer direct;
    private int buffered;
    private long position;
    private long unflushed;
    private CompletableFuture<Void> flushing = CompletableFuture.completedFuture(null);

    SparseOutput(Disk disk, FileChannel file) {
        this.disk = disk;
        this.file = file;
    }

    static boolean isZero(byte[] bytes, int from, int length) {
        return Arrays.equals(bytes, from, from + length, ZEROS, 0, length);
    }

    /** Returns whether a piece is known to be a long run of zeros without reading it. */
    static boolean isHole(Piece piece) {
        return piece.length() >= BLOCK
                && piece.source() instanceof RepeatSource repeat
                && Arrays.equals(repeat.pattern(), new byte[repeat.pattern().length]);
    }

    @Override
    public void write(int value) throws IOException {
        buffer[buffered] = (byte) value;
        advance(1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        Objects.checkFromIndexSize(from, length, bytes.length);
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, buffer.length - buffered);
            System.arraycopy(bytes, from + done, buffer, buffered, count);
            advance(count);
            done += count;
        }
    }

    void write(Snapshot bytes, Progress progress) throws IOException {
        long start = size();
        for (Piece piece : bytes.pieces()) {
            for (long done = 0; done < piece.length(); ) {
                progress.report(size() - start, bytes.size());
                done += writeSome(new Piece(piece.source(), piece.offset() + done, piece.length() - done));
            }
        }
    }

    /** Writes what is left and forces the file to disk. */
    void finish() throws IOException {
        drain();
        disk.resize(file, position);
        awaitFlush();
        disk.force(file);
    }

    private long size() {
        return position + buffered;
    }

    /** Writes at least one byte from the start of a piece, and returns how many. */
    private long writeSome(Piece piece) throws IOException {
        if (isHole(piece)) {
            drain();
            position += piece.length();
            return piece.length();
        }
        if (piece.length() >= CHUNK && piece.source() instanceof FileSource source) {
            ByteBuffer chunk = direct().clear();
            if (source.readDirectly(piece.offset(), chunk)) {
                drain();
                put(chunk.flip());
                return chunk.limit();
            }
        }
        int count = (int) Math.min(piece.length(), buffer.length - buffered);
        piece.source().read(piece.offset(), buffer, buffered, count);
        advance(count);
        return count;
    }

    /**
     * Native memory halves the processor time of a copy. It starts in mid-page because some processors copy slowly
     * between nearly equal page offsets: after a one-byte insertion, that made transferTo take twice as long as this.
     */
    private ByteBuffer direct() {
        if (direct == null) {
            direct = ByteBuffer.allocateDirect(CHUNK + 2 * PAGE)
                    .alignedSlice(PAGE)
                    .slice(PAGE / 2, CHUNK);
        }
        return direct;
    }

    private void advance(int count) throws IOException {
        buffered += count;
        if (buffered == buffer.length) {
            drain();
        }
    }

    private void drain() throws IOException {
        put(ByteBuffer.wrap(buffer, 0, buffered));
        buffered = 0;
    }

    private void put(ByteBuffer bytes) throws IOException {
        int run = 0;
        for (int block = 0; block + BLOCK <= bytes.limit(); block += BLOCK) {
            if (bytes.slice(block, BLOCK).mismatch(ByteBuffer.wrap(ZEROS)) < 0) {
                put(bytes, run, block);
                run = block + BLOCK;
            }
        }
        put(bytes, run, bytes.limit());
        position += bytes.limit();
        if (unflushed >= FLUSH_AFTER && flushing.isDone()) {
            awaitFlush();
            unflushed = 0;
            flushing = CompletableFuture.runAsync(this::flushNow, task -> new Thread(task, "octavo-flush").start());
        }
    }

    private void put(ByteBuffer bytes, int from, int to) throws IOException {
        if (from < to) {
            disk.write(file, bytes.slice(from, to - from), position + from);
            unflushed += to - from;
        }
    }

    private void flushNow() {
        try {
            file.force(false);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Linux reports a failed write to the first force only, so this one's failure must not be dropped. */
    private void awaitFlush() throws IOException {
        try {
            flushing.join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof UncheckedIOException unchecked) {
                throw unchecked.getCause();
            }
            throw failure;
        }
    }
}
