package dev.octavo.model.analysis;

import dev.octavo.model.document.Spool;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Collects any number of fixed-size results in bounded memory, for one thread. Closing it before {@link #finish} frees
 * the temporary file behind it at once; afterwards the file lasts as long as the {@link Rows} are reachable.
 */
public final class RowLog<T> implements Closeable {
    private final Spool spool = new Spool();
    private final ByteBuffer row;
    private final BiConsumer<T, ByteBuffer> writer;
    private final Function<ByteBuffer, T> reader;

    public RowLog(int rowBytes, BiConsumer<T, ByteBuffer> writer, Function<ByteBuffer, T> reader) {
        this.row = ByteBuffer.allocate(rowBytes);
        this.writer = writer;
        this.reader = reader;
    }

    public void add(T result) throws IOException {
        writer.accept(result, row.clear());
        spool.write(row.array());
    }

    public long size() {
        return spool.size() / row.capacity();
    }

    /** Returns rows that can be read until the log is closed. */
    public Rows<T> soFar() {
        return new Rows<>(spool.soFar(), row.capacity(), reader);
    }

    /** Returns all the rows, which outlast closing. Nothing may be added afterwards. */
    public Rows<T> finish() throws IOException {
        return new Rows<>(spool.finish(), row.capacity(), reader);
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
