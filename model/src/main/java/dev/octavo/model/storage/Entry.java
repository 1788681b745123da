package dev.octavo.model.storage;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.document.Spool;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * One record of an edit journal: a letter for its kind, the length of its body, the body, and a CRC-32 of all three.
 */
record Entry(char kind, Snapshot body) {
    static final char HEADER = 'H';
    static final char DATA = 'D';
    static final char PATTERN = 'P';
    static final char FILE = 'F';
    static final char SPLICE = 'S';

    private static final int HEAD = 1 + Long.BYTES;

    static Entry of(char kind, Fields fields) throws IOException {
        try (Spool spool = new Spool()) {
            fields.writeTo(new DataOutputStream(spool));
            return new Entry(kind, spool.finish());
        }
    }

    /** Returns the record that the bytes begin with; nothing if it is torn. */
    static Optional<Entry> read(Snapshot bytes, Progress progress) throws IOException {
        if (bytes.size() < HEAD + Integer.BYTES) {
            return Optional.empty();
        }
        ByteBuffer head = ByteBuffer.wrap(bytes.read(new Range(0, HEAD)));
        char kind = (char) head.get();
        long length = head.getLong();
        if (length < 0 || length > bytes.size() - HEAD - Integer.BYTES) {
            return Optional.empty();
        }
        CRC32 sum = new CRC32();
        bytes.slice(0, HEAD + length).forEachChunk(progress, (chunk, count) -> sum.update(chunk, 0, count));
        int stored = ByteBuffer.wrap(bytes.read(Range.ofLength(HEAD + length, Integer.BYTES)))
                .getInt();
        return stored == (int) sum.getValue()
                ? Optional.of(new Entry(kind, bytes.slice(HEAD, HEAD + length)))
                : Optional.empty();
    }

    long storedSize() {
        return HEAD + body.size() + Integer.BYTES;
    }

    void writeTo(OutputStream sink, Progress progress) throws IOException {
        CRC32 sum = new CRC32();
        DataOutputStream out = new DataOutputStream(new CheckedOutputStream(sink, sum));
        out.writeByte(kind);
        out.writeLong(body.size());
        body.writeTo(out, progress);
        out.writeInt((int) sum.getValue());
    }

    DataInputStream fields() {
        return new DataInputStream(new BufferedInputStream(body.stream(Progress.NONE), 512));
    }

    @FunctionalInterface
    interface Fields {
        void writeTo(DataOutput out) throws IOException;
    }
}
