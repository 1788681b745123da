package dev.octavo.app.samples;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Writes a square, looping GIF whose palette has a power of two of colours. */
final class GifWriter {
    private static final int TABLE_LIMIT = 4096;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final int side;
    private final int depth;

    GifWriter(int side, byte[] palette, String comment) {
        this.side = side;
        this.depth = Integer.numberOfTrailingZeros(palette.length / 3);
        out.writeBytes("GIF89a".getBytes(US_ASCII));
        words(side, side);
        bytes(0xF0 | (depth - 1), 0, 0);
        out.writeBytes(palette);
        bytes(0x21, 0xFF, 11);
        out.writeBytes("NETSCAPE2.0".getBytes(US_ASCII));
        blocks(new byte[] {1, 0, 0}); // loop for ever
        bytes(0x21, 0xFE);
        blocks(comment.getBytes(US_ASCII));
    }

    void frame(byte[] pixels, int centiseconds) {
        bytes(0x21, 0xF9);
        blocks(new byte[] {4, (byte) centiseconds, (byte) (centiseconds >> 8), 0});
        bytes(0x2C);
        words(0, 0, side, side);
        bytes(0, depth);
        blocks(compress(pixels));
    }

    byte[] finish() {
        bytes(0x3B);
        return out.toByteArray();
    }

    /** LZW, with a table that stays as it is once full. */
    private byte[] compress(byte[] pixels) {
        int clear = 1 << depth;
        int next = clear + 2;
        Map<Integer, Integer> table = new HashMap<>();
        Codes codes = new Codes();
        codes.add(clear, next);
        int run = pixels[0];
        for (int at = 1; at < pixels.length; at++) {
            int longer = (run << 8) | pixels[at];
            if (table.containsKey(longer)) {
                run = table.get(longer);
                continue;
            }
            codes.add(run, next);
            if (next < TABLE_LIMIT) {
                table.put(longer, next++);
            }
            run = pixels[at];
        }
        codes.add(run, next);
        codes.add(clear + 1, Math.min(next + 1, TABLE_LIMIT));
        return codes.bits.toByteArray();
    }

    private void blocks(byte[] data) {
        for (int at = 0; at < data.length; at += 255) {
            int length = Math.min(255, data.length - at);
            out.write(length);
            out.write(data, at, length);
        }
        out.write(0);
    }

    private void words(int... values) {
        for (int value : values) {
            bytes(value, value >> 8);
        }
    }

    private void bytes(int... values) {
        for (int value : values) {
            out.write(value);
        }
    }

    private static final class Codes {
        private final BitSet bits = new BitSet();
        private int length;

        /** Adds a code, as wide as the largest in a table of the given size. */
        void add(int code, int tableSize) {
            for (int bit = 0; (1 << bit) < tableSize; bit++) {
                bits.set(length++, ((code >> bit) & 1) == 1);
            }
        }
    }
}
