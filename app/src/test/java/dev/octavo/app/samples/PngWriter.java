package dev.octavo.app.samples;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes a square PNG of 8-bit samples, chunk by chunk. */
final class PngWriter {
    static final int INDEXED = 3;
    static final int RGBA = 6;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final int side;

    PngWriter(int side, int colourType) {
        this.side = side;
        out.writeBytes(latin1("\211PNG\r\n\032\n"));
        chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(side)
                        .putInt(side)
                        .put((byte) 8)
                        .put((byte) colourType)
                        .array());
    }

    static byte[] latin1(String text) {
        return text.getBytes(ISO_8859_1);
    }

    PngWriter chunk(String type, byte... data) {
        CRC32 crc = new CRC32();
        crc.update(latin1(type));
        crc.update(data);
        out.writeBytes(ByteBuffer.allocate(12 + data.length)
                .putInt(data.length)
                .put(latin1(type))
                .put(data)
                .putInt((int) crc.getValue())
                .array());
        return this;
    }

    /** Adds the pixels, given row by row, and returns the whole file. */
    byte[] finish(byte[] pixels) throws IOException {
        int rowLength = pixels.length / side;
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (DeflaterOutputStream rows = new DeflaterOutputStream(compressed)) {
            for (int row = 0; row < side; row++) {
                rows.write(0); // no filter
                rows.write(pixels, row * rowLength, rowLength);
            }
        }
        chunk("IDAT", compressed.toByteArray()).chunk("IEND");
        return out.toByteArray();
    }
}
