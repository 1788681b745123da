package dev.octavo.model.format.png;

import static java.nio.ByteOrder.BIG_ENDIAN;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.format.tree.Input;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** A stretch of a PNG file after the signature. The type is empty if there is none to read. */
record Chunk(Range range, String type, Framing framing) {
    /** The length, the type and the CRC. */
    static final int OVERHEAD = 12;

    enum Framing {
        WHOLE,
        /** The next chunk does not start where the length says. */
        WRONG_LENGTH,
        CUT_SHORT,
        UNREADABLE
    }

    static Chunk at(Input input, Range range, Framing framing) throws IOException {
        boolean typed = framing != Framing.UNREADABLE && range.length() >= 8;
        return new Chunk(range, typed ? input.latin1(range.start() + 4, 4) : "", framing);
    }

    static boolean isType(String text) {
        for (int i = 0; i < text.length(); i++) {
            int lower = text.charAt(i) | 0x20;
            if (lower < 'a' || lower > 'z') {
                return false;
            }
        }
        return text.length() == 4;
    }

    static Snapshot u32(long value) {
        return Snapshot.of(ByteBuffer.allocate(4).putInt((int) value).array());
    }

    /** Returns the CRC field for a type and its data. */
    static Snapshot crcOf(Snapshot body, Progress progress) throws IOException {
        CRC32 crc = new CRC32();
        body.forEachChunk(progress, (bytes, length) -> crc.update(bytes, 0, length));
        return u32(crc.getValue());
    }

    boolean is(String other) {
        return type.equals(other);
    }

    boolean isCritical() {
        return Character.isUpperCase(type.charAt(0));
    }

    boolean hasCrc() {
        return framing == Framing.WHOLE || framing == Framing.WRONG_LENGTH;
    }

    Range lengthField() {
        return Range.ofLength(range.start(), 4);
    }

    Range typeField() {
        return Range.ofLength(range.start() + 4, 4);
    }

    Range crcField() {
        return new Range(range.end() - 4, range.end());
    }

    /** Returns the data, or as much of it as there is. */
    Range data(Input input) throws IOException {
        long start = range.start() + 8;
        return new Range(start, hasCrc() ? range.end() - 4 : Math.min(range.end(), start + statedLength(input)));
    }

    /** Returns the data of IDAT or fdAT that belongs to the zlib stream. */
    Range pixelData(Input input) throws IOException {
        Range data = data(input);
        return is("fdAT") ? new Range(data.clamp(data.start() + 4), data.end()) : data;
    }

    long statedLength(Input input) throws IOException {
        return input.number(range.start(), 4, BIG_ENDIAN);
    }

    long statedCrc(Input input) throws IOException {
        return input.number(range.end() - 4, 4, BIG_ENDIAN);
    }

    long computeCrc(Input input, Progress progress) throws IOException {
        CRC32 crc = new CRC32();
        input.forEachChunk(
                new Range(range.start() + 4, range.end() - 4), progress, (bytes, n) -> crc.update(bytes, 0, n));
        return crc.getValue();
    }
}
