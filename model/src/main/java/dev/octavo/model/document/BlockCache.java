package dev.octavo.model.document;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.IntConsumer;

/** Makes small reads cheap for one thread that works its way through a few places of a snapshot at once. */
public final class BlockCache {
    private static final int BLOCK = 128 * 1024;
    private static final int BLOCKS = 6;

    private final Snapshot bytes;
    private final IntConsumer loaded;
    private final Block[] byRecency = new Block[BLOCKS];

    public BlockCache(Snapshot bytes) {
        this(bytes, length -> {});
    }

    /** Tells {@code loaded} the length of each read from the snapshot, which is the place to report and to cancel. */
    public BlockCache(Snapshot bytes, IntConsumer loaded) {
        this.bytes = bytes;
        this.loaded = loaded;
        for (int i = 0; i < BLOCKS; i++) {
            byRecency[i] = new Block(Range.at(0), new byte[0]);
        }
    }

    /** Returns a block that holds the offset. Its array is reused after a few more calls. */
    public Block blockAt(long offset) throws IOException {
        int index = 0;
        while (index < BLOCKS - 1 && !byRecency[index].range().contains(offset)) {
            index++;
        }
        Block block = byRecency[index];
        if (!block.range().contains(offset)) {
            block = load(offset, block.bytes());
        }
        for (; index > 0; index--) {
            byRecency[index] = byRecency[index - 1];
        }
        byRecency[0] = block;
        return block;
    }

    public byte byteAt(long offset) throws IOException {
        Block block = blockAt(offset);
        return block.bytes()[block.index(offset)];
    }

    public void copy(long start, long end, OutputStream out) throws IOException {
        for (long at = start; at < end; ) {
            Block block = blockAt(at);
            int length = (int) (Math.min(end, block.range().end()) - at);
            out.write(block.bytes(), block.index(at), length);
            at += length;
        }
    }

    private Block load(long offset, byte[] spare) throws IOException {
        long start = offset - offset % BLOCK;
        int length = (int) Math.min(BLOCK, bytes.size() - start);
        byte[] into = spare.length < length ? new byte[length] : spare;
        bytes.read(start, into, 0, length);
        loaded.accept(length);
        return new Block(Range.ofLength(start, length), into);
    }

    /** The bytes of a range, from index 0 of an array that may be longer. */
    public static final class Block {
        private final Range range;
        private final byte[] bytes;

        private Block(Range range, byte[] bytes) {
            this.range = range;
            this.bytes = bytes;
        }

        public Range range() {
            return range;
        }

        public byte[] bytes() {
            return bytes;
        }

        public int index(long offset) {
            return (int) (offset - range.start());
        }
    }
}
