package dev.octavo.model.literal.write;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Writes a dump, sixteen bytes to a row. A subclass lays out what follows the offset. */
abstract class Rows {
    static final int ROW = 16;

    /** What one core lays out at a time. */
    private static final int BLOCK = 1024 * ROW;

    private static final int BLOCKS_AT_ONCE = 16;
    private static final int LONGEST_ROW = 2 * ROW * Cells.LONGEST;
    private static final Cells PAIRS = Cells.ofBytes(Spelling::hex);

    /** Writes the rows with a line feed between them, but none after the last. */
    final void write(Snapshot bytes, long firstOffset, OutputStream out, Progress progress) throws IOException {
        int digits = Math.max(
                8, Long.toHexString(firstOffset + Math.max(0, bytes.size() - 1)).length());
        long blocks = Math.min(BLOCKS_AT_ONCE, bytes.size() / BLOCK + 1);
        byte[] chunk = new byte[(int) blocks * BLOCK];
        byte[][] texts = new byte[(int) blocks][LONGEST_ROW * (int) Math.min(BLOCK / ROW, bytes.size() / ROW + 1)];
        for (long done = 0; done < bytes.size(); ) {
            progress.report(done, bytes.size());
            int length = (int) Math.min(chunk.length, bytes.size() - done);
            bytes.read(done, chunk, 0, length);
            long offset = firstOffset + done;
            int[] ends = IntStream.range(0, (length + BLOCK - 1) / BLOCK)
                    .parallel()
                    .map(i -> rows(chunk, i * BLOCK, Math.min(length, (i + 1) * BLOCK), offset, digits, texts[i]))
                    .toArray();
            done += length;
            for (int i = 0; i < ends.length; i++) {
                boolean last = done == bytes.size() && i == ends.length - 1;
                out.write(texts[i], 0, last ? ends[i] - 1 : ends[i]);
            }
        }
    }

    /** Puts the text of one row at an index, from any thread, and returns the index after it. */
    abstract int row(byte[] bytes, int from, int to, byte[] text, int start);

    static int putSpaces(int count, byte[] text, int at) {
        if (count > 0) {
            Arrays.fill(text, at, at + count, (byte) ' ');
        }
        return at + count;
    }

    static String asciiOf(int value) {
        return Spelling.isPrintable(value) ? Character.toString(value) : ".";
    }

    private int rows(byte[] chunk, int start, int end, long offset, int digits, byte[] text) {
        int at = 0;
        for (int from = start; from < end; from += ROW) {
            at = putOffset(offset + from, digits, text, at);
            at = row(chunk, from, Math.min(end, from + ROW), text, at);
            text[at++] = '\n';
        }
        return at;
    }

    private static int putOffset(long offset, int digits, byte[] text, int start) {
        int at = start;
        if (digits % 2 != 0) {
            text[at++] = (byte) Character.forDigit((int) (offset >>> (4 * (digits - 1))), 16);
        }
        for (int shift = digits / 2 * 8 - 8; shift >= 0; shift -= 8) {
            at = PAIRS.put((int) (offset >>> shift) & 0xff, text, at);
        }
        return at;
    }
}
