package dev.octavo.app.samples;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The program's icon: an 8 of two rings in the colours of the sunrise, between quotes, on a dark tile. */
final class Icon {
    private static final int SIDE = 256;

    private Icon() {}

    static byte[] png() throws IOException {
        byte[] palette = Sunrise.palette();
        ByteBuffer pixels = ByteBuffer.allocate(4 * SIDE * SIDE);
        for (int row = 0; row < SIDE; row++) {
            for (int column = 0; column < SIDE; column++) {
                double x = column + 0.5 - SIDE / 2.0;
                double y = row + 0.5 - SIDE / 2.0;
                double ink = coverage(Math.min(eight(x, y), quotes(x, y)));
                for (int channel = 0; channel < 3; channel++) {
                    double tile = shade(palette, 5 + y / 26, channel);
                    pixels.put((byte) Math.round(tile + ink * (shade(palette, 46 - y / 6.5, channel) - tile)));
                }
                pixels.put((byte) Math.round(255 * coverage(box(x, y, 116, 116, 52))));
            }
        }
        return new PngWriter(SIDE, PngWriter.RGBA).finish(pixels.array());
    }

    /** Returns a Windows icon: a directory of one entry, then the PNG. */
    static byte[] ico() throws IOException {
        byte[] png = png();
        return ByteBuffer.allocate(22 + png.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 32, 0})
                .putInt(png.length)
                .putInt(22)
                .put(png)
                .array();
    }

    /** Returns a macOS icon, whose entry {@code ic08} is a PNG of 256 pixels. */
    static byte[] icns() throws IOException {
        byte[] png = png();
        return ByteBuffer.allocate(16 + png.length)
                .put(PngWriter.latin1("icns"))
                .putInt(16 + png.length)
                .put(PngWriter.latin1("ic08"))
                .putInt(8 + png.length)
                .put(png)
                .array();
    }

    // Each shape is given as the distance from a point to its edge, negative inside.

    private static double eight(double x, double y) {
        return Math.min(Math.abs(StrictMath.hypot(x, y + 38) - 32), Math.abs(StrictMath.hypot(x, y - 32) - 38)) - 11;
    }

    private static double quotes(double x, double y) {
        return box(Math.abs(Math.abs(x) - 75) - 10, y + 52, 6, 18, 6);
    }

    private static double box(double x, double y, double halfWidth, double halfHeight, double radius) {
        double across = Math.max(0, Math.abs(x) - halfWidth + radius);
        double down = Math.max(0, Math.abs(y) - halfHeight + radius);
        return StrictMath.hypot(across, down) - radius;
    }

    private static double coverage(double distance) {
        return Math.max(0, Math.min(1, 0.5 - distance));
    }

    private static double shade(byte[] palette, double index, int channel) {
        int below = (int) Math.max(0, Math.min(Sunrise.COLOURS - 2, index));
        int from = palette[3 * below + channel] & 0xFF;
        return from + ((palette[3 * below + 3 + channel] & 0xFF) - from) * Math.min(1, index - below);
    }
}
