package dev.octavo.model.document;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sequence of bytes of any size, held as a balanced tree of {@link Piece}s. Slicing, joining and replacing
 * read and copy no bytes. Any thread may read one. Snapshots are compared by identity.
 */
public final class Snapshot {
    public static final Snapshot EMPTY = new Snapshot(null);

    /** Large enough to hide the cost of a system call, small enough to stay in a core's cache. */
    private static final int CHUNK = 256 * 1024;

    private static final int MOST_COMPACTED = 1 << 20;
    private static final int FRAGMENTED = 256;

    private final @Nullable Node root;

    private Snapshot(@Nullable Node root) {
        this.root = root;
    }

    /** Returns a snapshot of a copy of the bytes. */
    public static Snapshot of(byte... bytes) {
        return of(new MemorySource(bytes.clone()));
    }

    public static Snapshot of(ByteSource source) {
        return source.size() == 0 ? EMPTY : new Snapshot(new Piece(source, 0, source.size()));
    }

    public static Snapshot ofPieces(List<Piece> pieces) {
        return pieces.isEmpty() ? EMPTY : new Snapshot(Trees.of(List.copyOf(pieces)));
    }

    /** Returns {@code length} bytes of the pattern over and over; the last round may be cut short. */
    public static Snapshot repeat(byte[] pattern, long length) {
        return length == 0 ? EMPTY : new Snapshot(new Piece(new RepeatSource(pattern), 0, length));
    }

    public long size() {
        return root == null ? 0 : root.length();
    }

    public boolean isEmpty() {
        return root == null;
    }

    /** Returns the range of all the bytes. */
    public Range range() {
        return new Range(0, size());
    }

    public Snapshot slice(Range range) {
        return slice(range.start(), range.end());
    }

    public Snapshot slice(long start, long end) {
        Objects.checkFromToIndex(start, end, size());
        return root == null || start == end ? EMPTY : new Snapshot(Trees.slice(root, start, end));
    }

    /**
     * Returns these bytes and then the other's. A size past {@code Long.MAX_VALUE}, or more pieces than an int counts, is
     * an ArithmeticException.
     */
    public Snapshot concat(Snapshot other) {
        if (root == null) {
            return other;
        }
        return other.root == null ? this : new Snapshot(Trees.concat(root, other.root));
    }

    public Snapshot replace(Range range, Snapshot bytes) {
        return slice(0, range.start()).concat(bytes).concat(slice(range.end(), size()));
    }

    /** Returns the pieces in order, as a view that takes no memory. Do not copy it: they may be very many. */
    public List<Piece> pieces() {
        return root == null ? List.of() : new PieceList(root);
    }

    /** Fills exactly {@code length} bytes of {@code into}, from index {@code at}, with those from {@code offset} on. */
    public void read(long offset, byte[] into, int at, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, size());
        Objects.checkFromIndexSize(at, length, into.length);
        if (root != null && length > 0) {
            Trees.read(root, offset, into, at, length);
        }
    }

    /** Fills what remains of a buffer with the bytes from {@code offset} on. */
    public void read(long offset, ByteBuffer into) throws IOException {
        for (Piece piece : slice(offset, offset + into.remaining()).pieces()) {
            piece.source().read(piece.offset(), into.limit(into.position() + (int) piece.length()));
        }
    }

    /** Returns the bytes of a range that the caller knows to be small. */
    public byte[] read(Range range) throws IOException {
        byte[] bytes = new byte[Math.toIntExact(range.length())];
        read(range.start(), bytes, 0, bytes.length);
        return bytes;
    }

    /** Returns all the bytes, which the caller knows to be few. */
    public byte[] toByteArray() throws IOException {
        return read(range());
    }

    /** Returns one byte, from 0 to 255. Each call may be a system call: read in bulk in a loop. */
    public int byteAt(long offset) throws IOException {
        return read(Range.ofLength(offset, 1))[0] & 0xff;
    }

    /** Returns an unbuffered stream of the bytes, which reports as it is read and need not be closed. */
    public InputStream stream(Progress progress) {
        return new SnapshotStream(this, progress);
    }

    /** Hands all the bytes to the consumer, in order, in one array that it reuses. */
    public void forEachChunk(Progress progress, ChunkConsumer consumer) throws IOException {
        long size = size();
        byte[] chunk = new byte[(int) Math.min(CHUNK, size)];
        for (long offset = 0; offset < size; ) {
            progress.report(offset, size);
            int length = (int) Math.min(chunk.length, size - offset);
            read(offset, chunk, 0, length);
            consumer.accept(chunk, length);
            offset += length;
        }
    }

    public void writeTo(OutputStream out, Progress progress) throws IOException {
        forEachChunk(progress, (chunk, length) -> out.write(chunk, 0, length));
    }

    /** Returns the same bytes, as one piece if they are few and in very many. */
    Snapshot compacted() {
        if (size() > MOST_COMPACTED || pieces().size() < FRAGMENTED) {
            return this;
        }
        try {
            return of(new MemorySource(toByteArray()));
        } catch (IOException unreadable) {
            // Whoever needs these bytes will meet the same failure, and can report it.
            return this;
        }
    }

    int height() {
        return root == null ? 0 : root.height();
    }

    /** Takes the first {@code length} bytes of a chunk, and may change them. */
    @FunctionalInterface
    public interface ChunkConsumer {
        void accept(byte[] chunk, int length) throws IOException;
    }
}
