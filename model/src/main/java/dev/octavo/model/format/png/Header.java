package dev.octavo.model.format.png;

import static java.nio.ByteOrder.BIG_ENDIAN;

import dev.octavo.model.document.Range;
import dev.octavo.model.format.tree.Input;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What IHDR says. The numbers are as the file has them, valid or not. */
record Header(long width, long height, int depth, int colourType, int interlace) {
    static final int GREY = 0;
    static final int RGB = 2;
    static final int PALETTE = 3;
    static final int GREY_ALPHA = 4;
    static final int RGB_ALPHA = 6;

    /** Stands in until IHDR is read. */
    static final Header MISSING = new Header(0, 0, 0, -1, 0);

    static final Map<Integer, String> COLOUR_TYPES = Map.of(
            GREY, "grey", RGB, "RGB", PALETTE, "palette", GREY_ALPHA, "grey and alpha", RGB_ALPHA, "RGB and alpha");

    static Header of(Input input, Range data) throws IOException {
        long at = data.start();
        return data.length() < 13
                ? MISSING
                : new Header(
                        input.number(at, 4, BIG_ENDIAN),
                        input.number(at + 4, 4, BIG_ENDIAN),
                        input.u8(at + 8),
                        input.u8(at + 9),
                        input.u8(at + 12));
    }

    static List<Integer> depthsFor(int colourType) {
        return switch (colourType) {
            case PALETTE -> List.of(1, 2, 4, 8);
            case RGB, GREY_ALPHA, RGB_ALPHA -> List.of(8, 16);
            default -> List.of(1, 2, 4, 8, 16);
        };
    }

    static boolean isSide(long pixels) {
        return pixels >= 1 && pixels <= Integer.MAX_VALUE;
    }

    boolean isValid() {
        return isSide(width)
                && isSide(height)
                && COLOUR_TYPES.containsKey(colourType)
                && depthsFor(colourType).contains(depth)
                && interlace <= 1;
    }

    Header resized(long newWidth, long newHeight) {
        return new Header(newWidth, newHeight, depth, colourType, interlace);
    }

    boolean hasAlpha() {
        return colourType == GREY_ALPHA || colourType == RGB_ALPHA;
    }

    boolean isGrey() {
        return colourType == GREY || colourType == GREY_ALPHA;
    }

    int channels() {
        return (colourType == RGB || colourType == RGB_ALPHA ? 3 : 1) + (hasAlpha() ? 1 : 0);
    }

    /** Returns the bytes in a row of so many pixels, without its filter byte. */
    long rowBytes(long pixels) {
        return (pixels * channels() * depth + 7) / 8;
    }

    /** Returns the passes that hold pixels: one, or up to seven if the image is interlaced. */
    List<Pass> passes() {
        Stream<Pass> all = interlace == 0
                ? Stream.of(pass(0, 0, 1, 1))
                : Stream.of(
                        pass(0, 0, 8, 8),
                        pass(4, 0, 8, 8),
                        pass(0, 4, 4, 8),
                        pass(2, 0, 4, 4),
                        pass(0, 2, 2, 4),
                        pass(1, 0, 2, 2),
                        pass(0, 1, 1, 2));
        return all.filter(pass -> pass.columns() > 0 && pass.rows() > 0).toList();
    }

    /** Returns how many bytes the pixels inflate to, or the largest long if it is more. */
    long inflatedSize() {
        BigInteger size = BigInteger.ZERO;
        for (Pass pass : passes()) {
            size = size.add(BigInteger.valueOf(rowBytes(pass.columns()) + 1).multiply(BigInteger.valueOf(pass.rows())));
        }
        return size.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
    }

    private Pass pass(int left, int top, int stepX, int stepY) {
        return new Pass(
                left, top, stepX, stepY, (width - left + stepX - 1) / stepX, (height - top + stepY - 1) / stepY);
    }

    /** A grid of pixels that are stored together. */
    record Pass(int left, int top, int stepX, int stepY, long columns, long rows) {}
}
