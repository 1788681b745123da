package dev.octavo.model.format.tree;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;

/** A range of a snapshot, with small reads made cheap. Offsets are the snapshot's. Any thread may read. */
public final class Input {
    private static final int PAGE = 8192;

    private final Snapshot snapshot;
    private final Range range;

    /** Threads may race to set it, which is harmless: a page never changes. */
    private Page page = new Page(0, new byte[0]);

    public Input(Snapshot snapshot, Range range) {
        Objects.checkFromToIndex(range.start(), range.end(), snapshot.size());
        this.snapshot = snapshot;
        this.range = range;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public Range range() {
        return range;
    }

    public long start() {
        return range.start();
    }

    public long end() {
        return range.end();
    }

    /** Returns whether this is a file inside another, and so may be followed by anything. */
    boolean isEmbedded() {
        return start() > 0;
    }

    /** Returns whether there are {@code length} bytes at an offset. Either number may come straight from the file. */
    public boolean has(long offset, long length) {
        return offset >= start() && offset <= end() && length >= 0 && length <= end() - offset;
    }

    /** Returns whether the bytes at an offset are these Latin-1 characters. */
    public boolean matches(long offset, String expected) throws IOException {
        return has(offset, expected.length())
                && latin1(offset, expected.length()).equals(expected);
    }

    public int u8(long offset) throws IOException {
        Page held = pageOf(offset, 1);
        return held.bytes[(int) (offset - held.start)] & 0xff;
    }

    /** Returns an unsigned number of up to eight bytes. */
    public long number(long offset, int size, ByteOrder order) throws IOException {
        Page held = pageOf(offset, size);
        int first = (int) (offset - held.start);
        long value = 0;
        for (int i = 0; i < size; i++) {
            value = value << 8 | (held.bytes[first + (order.equals(BIG_ENDIAN) ? i : size - 1 - i)] & 0xff);
        }
        return value;
    }

    /** Returns a few bytes, no more than a page, as text. */
    public String latin1(long offset, int length) throws IOException {
        Page held = pageOf(offset, length);
        return new String(held.bytes, (int) (offset - held.start), length, ISO_8859_1);
    }

    /** Returns the bytes of a range that the caller knows to be small. */
    public byte[] bytes(Range wanted) throws IOException {
        if (wanted.length() > PAGE) {
            return snapshot.read(wanted);
        }
        Page held = pageOf(wanted.start(), (int) wanted.length());
        return Arrays.copyOfRange(held.bytes, (int) (wanted.start() - held.start), (int) (wanted.end() - held.start));
    }

    /** Hands the bytes of a range of any size to the consumer. */
    public void forEachChunk(Range wanted, Progress progress, Snapshot.ChunkConsumer consumer) throws IOException {
        if (wanted.length() > PAGE) {
            snapshot.slice(wanted).forEachChunk(progress, consumer);
        } else {
            consumer.accept(bytes(wanted), (int) wanted.length());
        }
    }

    /** Returns the first offset from {@code from} on that the probe accepts, or the end. */
    public long find(long from, Progress progress, Probe probe) throws IOException {
        int word = 0;
        for (long at = from - 3; at < end(); at++) {
            word = word << 8 | (at + 3 < end() ? u8(at + 3) : 0);
            if (at >= from && probe.accepts(at, word)) {
                return at;
            }
            if ((at & 0xffff) == 0) {
                progress.report(at - start(), range.length());
            }
        }
        return end();
    }

    private Page pageOf(long offset, int length) throws IOException {
        Page held = page;
        if (offset < held.start || offset + length > held.start + held.bytes.length) {
            Objects.checkFromIndexSize(offset - start(), length, range.length());
            // A little of what comes before, because a part is often read more than once.
            long from = Math.max(start(), offset - PAGE / 16);
            held = new Page(from, snapshot.read(new Range(from, offset + Math.min(PAGE, end() - offset))));
            page = held;
        }
        return held;
    }

    @FunctionalInterface
    public interface Probe {
        /** The word is the four bytes at the offset, big-endian, with zeros for any past the end. */
        boolean accepts(long offset, int word) throws IOException;
    }

    private static final class Page {
        private final long start;
        private final byte[] bytes;

        Page(long start, byte[] bytes) {
            this.start = start;
            this.bytes = bytes;
        }
    }
}
