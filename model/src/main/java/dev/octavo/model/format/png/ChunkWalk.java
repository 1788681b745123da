package dev.octavo.model.format.png;

import static java.nio.ByteOrder.BIG_ENDIAN;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.format.tree.Input;
import java.io.IOException;

/** Cuts a PNG file into chunks up to IEND, and finds its way back to them after damage. */
final class ChunkWalk {
    /** Each attempt may read the rest of the file, so a hostile one must not get many. */
    private static final int MAX_RECOVERIES = 32;

    private static final String END_AND_CRC = "IEND\256B`\202";

    private final Input input;
    private final Progress progress;
    private long position;
    private boolean ended;
    private int recoveries;

    ChunkWalk(Input input, Progress progress) throws IOException {
        this.input = input;
        this.progress = progress;
        this.position = Signature.of(input).range().end();
    }

    boolean hasNext() {
        return !ended && position < input.end();
    }

    Chunk next() throws IOException {
        progress.report(position - input.start(), input.range().length());
        Chunk chunk = read();
        position = chunk.range().end();
        ended = chunk.is("IEND");
        return chunk;
    }

    /** Returns a progress for work on a chunk. */
    Progress progressIn(Chunk chunk) {
        return progress.within(
                chunk.range().start() - input.start(), input.range().length());
    }

    private Chunk read() throws IOException {
        if (!input.has(position, 8)) {
            return upTo(input.end(), Chunk.Framing.CUT_SHORT);
        }
        if (!Chunk.isType(input.latin1(position + 4, 4))) {
            return upTo(nextKnownChunk(position + 1), Chunk.Framing.UNREADABLE);
        }
        long end = statedEnd(position);
        if (end != position + Chunk.OVERHEAD && input.matches(position + 4, END_AND_CRC)) {
            return upTo(position + Chunk.OVERHEAD, Chunk.Framing.WRONG_LENGTH);
        }
        if (end <= input.end()) {
            Chunk chunk = upTo(end, Chunk.Framing.WHOLE);
            if (chunk.is("IEND") || end == input.end() || startsChunk(end) || hasKnownType(end) || hasRightCrc(chunk)) {
                return chunk;
            }
        }
        return recover(end);
    }

    /** Decides whether it is this chunk's length that is wrong, or what follows the chunk. */
    private Chunk recover(long end) throws IOException {
        long next = nextKnownChunk(position + Chunk.OVERHEAD);
        if (next == input.end()) {
            return end <= next ? upTo(end, Chunk.Framing.WHOLE) : upTo(next, Chunk.Framing.CUT_SHORT);
        }
        boolean onlyNextTypeIsDamaged = input.has(end, 8) && statedEnd(end) == next;
        return onlyNextTypeIsDamaged ? upTo(end, Chunk.Framing.WHOLE) : upTo(next, Chunk.Framing.WRONG_LENGTH);
    }

    private long nextKnownChunk(long from) throws IOException {
        if (++recoveries > MAX_RECOVERIES || !input.has(from, Chunk.OVERHEAD)) {
            return input.end();
        }
        long type = input.find(from + 4, progress, (at, word) -> ChunkTypes.isKnown(word) && startsChunk(at - 4));
        return type == input.end() ? type : type - 4;
    }

    private boolean startsChunk(long offset) throws IOException {
        return input.has(offset, 8) && Chunk.isType(input.latin1(offset + 4, 4)) && statedEnd(offset) <= input.end();
    }

    private boolean hasKnownType(long offset) throws IOException {
        return input.has(offset, 8) && ChunkTypes.isKnown(input.latin1(offset + 4, 4));
    }

    private boolean hasRightCrc(Chunk chunk) throws IOException {
        return chunk.computeCrc(input, progressIn(chunk)) == chunk.statedCrc(input);
    }

    private long statedEnd(long offset) throws IOException {
        return offset + Chunk.OVERHEAD + input.number(offset, 4, BIG_ENDIAN);
    }

    private Chunk upTo(long end, Chunk.Framing framing) throws IOException {
        return Chunk.at(input, new Range(position, end), framing);
    }
}
