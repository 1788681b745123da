package dev.octavo.model.format.png;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.format.tree.Inflation;
import dev.octavo.model.format.tree.Input;
import dev.octavo.model.format.tree.Preview;
import java.io.IOException;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Draws a PNG image small, a row at a time, so that memory does not grow with the image. It ignores CRCs, and draws as
 * much of a damaged image as it can.
 */
final class Thumbnail {
    private static final long MAX_PIXELS = 64_000_000;
    private static final long MAX_WIDTH = 1_000_000;

    /** More samples than this across a pixel of the thumbnail make no visible difference. */
    private static final int SAMPLES = 4;

    private final Header header;
    private final Colours colours;
    private final int width;
    private final int height;
    private final int stride;

    /** For each pixel, the sums of alpha and of red, green and blue times alpha, and the count of samples. */
    private final long[][] sums;

    private Thumbnail(Header header, Colours colours, int size) {
        this.header = header;
        this.colours = colours;
        long longest = Math.max(size, Math.max(header.width(), header.height()));
        this.width = (int) Math.max(1, header.width() * size / longest);
        this.height = (int) Math.max(1, header.height() * size / longest);
        this.stride = (int) Math.max(1, Math.min(header.width() / width, header.height() / height) / SAMPLES);
        this.sums = new long[width * height][5];
    }

    static Preview of(Input input, int size, Progress progress) throws IOException {
        ImageInfo image = ImageInfo.NONE;
        Map<String, byte[]> tables = new HashMap<>();
        for (ChunkWalk walk = new ChunkWalk(input, progress); walk.hasNext(); ) {
            Chunk chunk = walk.next();
            image = image.after(chunk, input);
            if (chunk.is("PLTE") || chunk.is("tRNS")) {
                Range data = chunk.data(input);
                Range most = Range.ofLength(data.start(), 3L * ImageInfo.MAX_COLOURS);
                tables.putIfAbsent(chunk.type(), input.bytes(data.clampTo(most)));
            } else if (chunk.is("IDAT")) {
                Optional<Preview> refusal = obstacle(image).map(Preview.None::new);
                if (refusal.isPresent()) {
                    return refusal.get();
                }
                byte[] none = {};
                Colours colours =
                        new Colours(image, tables.getOrDefault("PLTE", none), tables.getOrDefault("tRNS", none));
                return new Thumbnail(image.header(), colours, size).draw(input, walk, chunk, image.apple());
            }
        }
        return new Preview.None("There is no IDAT chunk to hold pixels.");
    }

    private static Optional<String> obstacle(ImageInfo image) {
        Header header = image.header();
        if (!header.isValid()) {
            return Optional.of("There is no valid IHDR before the pixels.");
        }
        if (header.width() * header.height() > MAX_PIXELS || header.width() > MAX_WIDTH) {
            return Optional.of("The limit is 64 megapixels, and a million pixels across.");
        }
        boolean lacksPalette = header.colourType() == Header.PALETTE && image.colours() == 0;
        return lacksPalette ? Optional.of("There is no palette before the pixels.") : Optional.empty();
    }

    private Preview draw(Input input, ChunkWalk walk, Chunk first, boolean bare) throws IOException {
        Scanlines rows = new Scanlines(header, this::addRow);
        try (Inflation inflation = new Inflation(bare, header.inflatedSize(), rows::accept)) {
            inflation.feed(input, first.data(input), walk.progressIn(first));
            while (walk.hasNext() && !rows.isComplete()) {
                Chunk chunk = walk.next();
                if (chunk.is("IDAT")) {
                    inflation.feed(input, chunk.data(input), walk.progressIn(chunk));
                }
            }
        }
        if (!rows.hasStarted()) {
            return new Preview.None("Not one row of pixels can be decoded.");
        }
        int[] pixels = Arrays.stream(sums).mapToInt(Thumbnail::average).toArray();
        String flaw = rows.isComplete() ? "" : "Only some of the pixels can be decoded.";
        return new Preview.Picture(width, height, IntBuffer.wrap(pixels), flaw);
    }

    private void addRow(Header.Pass pass, long index, byte[] row) {
        if (index % stride != 0) {
            return;
        }
        long y = (pass.top() + index * pass.stepY()) * height / header.height();
        for (int column = 0; column < pass.columns(); column += stride) {
            long x = (pass.left() + (long) column * pass.stepX()) * width / header.width();
            int argb = colours.argb(row, column);
            long alpha = Integer.toUnsignedLong(argb) >> 24;
            long[] sum = sums[(int) (y * width + x)];
            sum[0] += alpha;
            sum[1] += alpha * (argb >> 16 & 0xff);
            sum[2] += alpha * (argb >> 8 & 0xff);
            sum[3] += alpha * (argb & 0xff);
            sum[4]++;
        }
    }

    private static int average(long[] sum) {
        long alpha = sum[0];
        return alpha == 0
                ? 0
                : Colours.pack(
                        (int) (alpha / sum[4]), (int) (sum[1] / alpha), (int) (sum[2] / alpha), (int) (sum[3] / alpha));
    }
}
