package dev.octavo.model.literal.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Writes a dump, sixteen bytes to a row. A subclass lays out what follows the offset. Each object writes one dump. */
abstract class Rows {
    static final int ROW = 16;

    private static final int ROWS_AT_ONCE = 2048;
    private static final int LONGEST_ROW = 4 * ROW * Cells.LONGEST;
    private static final byte[] DIGITS = "0123456789abcdef".getBytes(US_ASCII);

    private final byte[] text = new byte[128 * 1024];
    private int at;

    /** Writes the rows with a line feed between them, but none after the last. */
    final void write(Snapshot bytes, long firstOffset, OutputStream out, Progress progress) throws IOException {
        int digits = Math.max(
                8, Long.toHexString(firstOffset + Math.max(0, bytes.size() - 1)).length());
        InputStream in = bytes.stream(progress);
        byte[] chunk = new byte[ROW * ROWS_AT_ONCE];
        for (long done = 0; done < bytes.size(); ) {
            int length = in.readNBytes(chunk, 0, chunk.length);
            for (int from = 0; from < length; from += ROW) {
                if (at > text.length - LONGEST_ROW) {
                    out.write(text, 0, at);
                    at = 0;
                }
                if (done + from > 0) {
                    text[at++] = '\n';
                }
                putOffset(firstOffset + done + from, digits);
                row(chunk, from, Math.min(length, from + ROW));
            }
            done += length;
        }
        out.write(text, 0, at);
    }

    abstract void row(byte[] bytes, int from, int to);

    final void put(Cells cells, byte[] bytes, int from, int to) {
        at = cells.put(bytes, from, to, text, at);
    }

    final void put(byte[] fixed) {
        for (byte each : fixed) {
            text[at++] = each;
        }
    }

    final void putSpaces(int count) {
        for (int i = 0; i < count; i++) {
            text[at++] = ' ';
        }
    }

    static String asciiOf(int value) {
        return Spelling.isPrintable(value) ? Character.toString(value) : ".";
    }

    private void putOffset(long offset, int digits) {
        for (int i = 0; i < digits; i++) {
            text[at + i] = DIGITS[(int) (offset >>> (4 * (digits - 1 - i))) & 0xf];
        }
        at += digits;
    }
}
