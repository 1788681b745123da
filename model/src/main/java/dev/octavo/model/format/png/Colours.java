package dev.octavo.model.format.png;

/** Turns the samples of a row into ARGB. Gamma and profiles are not applied. */
final class Colours {
    private final Header header;
    private final boolean apple;
    private final byte[] palette;
    private final byte[] transparency;

    Colours(ImageInfo image, byte[] palette, byte[] transparency) {
        this.header = image.header();
        this.apple = image.apple();
        this.palette = palette;
        this.transparency = transparency;
    }

    int argb(byte[] row, int column) {
        if (header.colourType() == Header.PALETTE) {
            return fromPalette(sample(row, column));
        }
        int first = column * header.channels();
        int alpha = alpha(row, first);
        int red = level(row, first);
        if (header.isGrey()) {
            return pack(alpha, red, red, red);
        }
        int green = level(row, first + 1);
        int blue = level(row, first + 2);
        return apple
                ? pack(alpha, divided(blue, alpha), divided(green, alpha), divided(red, alpha))
                : pack(alpha, red, green, blue);
    }

    private int fromPalette(int index) {
        int at = 3 * index;
        int alpha = index < transparency.length ? transparency[index] & 0xff : 0xff;
        return at + 3 > palette.length
                ? pack(0xff, 0, 0, 0)
                : pack(alpha, palette[at] & 0xff, palette[at + 1] & 0xff, palette[at + 2] & 0xff);
    }

    private int alpha(byte[] row, int first) {
        int channels = header.channels();
        if (header.hasAlpha()) {
            return level(row, first + channels - 1);
        }
        boolean transparent = transparency.length == 2 * channels;
        for (int i = 0; transparent && i < channels; i++) {
            transparent = sample(row, first + i) == u16(transparency, i);
        }
        return transparent ? 0 : 0xff;
    }

    private int level(byte[] row, int index) {
        int most = (1 << header.depth()) - 1;
        return (sample(row, index) * 0xff + most / 2) / most;
    }

    private int sample(byte[] row, int index) {
        int depth = header.depth();
        if (depth == 16) {
            return u16(row, index);
        }
        int bit = index * depth;
        return (row[bit / 8] >> (8 - depth - bit % 8)) & ((1 << depth) - 1);
    }

    private static int u16(byte[] bytes, int index) {
        return (bytes[2 * index] & 0xff) << 8 | (bytes[2 * index + 1] & 0xff);
    }

    private static int divided(int level, int alpha) {
        return alpha == 0 ? 0 : Math.min(0xff, level * 0xff / alpha);
    }

    static int pack(int alpha, int red, int green, int blue) {
        return alpha << 24 | red << 16 | green << 8 | blue;
    }
}
