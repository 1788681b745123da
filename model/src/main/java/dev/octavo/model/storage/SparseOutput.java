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

/**
 * Fills an empty file from front to back, leaving a hole for each whole block of zeros. Nothing is sure until {@link
 * #finish}.
 */
final class SparseOutput extends OutputStream {
    /** Shorter runs of zeros are written, so that ordinary files are not broken into fragments. */
    static final int BLOCK = 64 * 1024;

    /** How far copying runs ahead before the disk is set to work beside it, and not only at the end. */
    private static final long FLUSH_AFTER = 32L << 20;

    private static final byte[] ZEROS = new byte[BLOCK];

    private final Disk disk;
    private final FileChannel file;
    private final byte[] buffer = new byte[4 * BLOCK];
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
        long offset = 0;
        long pending = 0;
        for (Piece piece : bytes.pieces()) {
            if (isHole(piece)) {
                copy(bytes, pending, offset, progress);
                drain();
                position += piece.length();
                pending = offset + piece.length();
            }
            offset += piece.length();
        }
        copy(bytes, pending, offset, progress);
    }

    /** Writes what is left and forces the file to disk. */
    void finish() throws IOException {
        drain();
        disk.resize(file, position);
        awaitFlush();
        disk.force(file);
    }

    private void copy(Snapshot bytes, long start, long end, Progress progress) throws IOException {
        for (long offset = start; offset < end; ) {
            progress.report(offset, bytes.size());
            int count = (int) Math.min(end - offset, buffer.length - buffered);
            bytes.read(offset, buffer, buffered, count);
            advance(count);
            offset += count;
        }
    }

    private void advance(int count) throws IOException {
        buffered += count;
        if (buffered == buffer.length) {
            drain();
        }
    }

    private void drain() throws IOException {
        int run = 0;
        for (int block = 0; block + BLOCK <= buffered; block += BLOCK) {
            if (isZero(buffer, block, BLOCK)) {
                put(run, block);
                run = block + BLOCK;
            }
        }
        put(run, buffered);
        position += buffered;
        buffered = 0;
        if (unflushed >= FLUSH_AFTER && flushing.isDone()) {
            awaitFlush();
            unflushed = 0;
            flushing = CompletableFuture.runAsync(this::flushNow, task -> new Thread(task, "octavo-flush").start());
        }
    }

    private void put(int from, int to) throws IOException {
        if (from < to) {
            disk.write(file, ByteBuffer.wrap(buffer, from, to - from), position + from);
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
