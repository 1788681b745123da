package dev.octavo.model.format.png;

import static java.nio.ByteOrder.BIG_ENDIAN;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.format.tree.Fields;
import dev.octavo.model.format.tree.Input;
import dev.octavo.model.format.tree.Part;
import dev.octavo.model.format.tree.Trait;
import dev.octavo.model.format.tree.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The fields of the chunks that describe the pixels and their palette. */
final class ImageChunks {
    private static final int MAX_LISTED = 256;

    private ImageChunks() {}

    static String header(Fields fields, ImageInfo image) throws IOException {
        long width = side(fields, "Width");
        long height = side(fields, "Height");
        int depth = (int) fields.number("Bit depth", 1);
        int colourType = fields.remaining() > 0 ? fields.input().u8(fields.position()) : -1;
        List<Integer> allowed = Header.depthsFor(colourType);
        fields.check(
                allowed.contains(depth),
                "Bit depth " + depth + " is not allowed with colour type " + colourType + ", which takes "
                        + allowed.stream().map(String::valueOf).collect(Collectors.joining(", ")) + ".");
        String colours = fields.choice("Colour type", 1, Header.COLOUR_TYPES);
        fields.choice("Compression", "deflate");
        fields.choice("Filter method", "adaptive");
        boolean interlaced = fields.choice("Interlace", "none", "Adam7").equals("Adam7");
        return Words.dimensions(width, height) + ", " + depth + "-bit " + colours + (interlaced ? ", interlaced" : "");
    }

    static long side(Fields fields, String name) throws IOException {
        long pixels = fields.number(name, 4);
        fields.check(Header.isSide(pixels), name + " must be from 1 to 2,147,483,647.");
        return pixels;
    }

    static String palette(Fields fields, ImageInfo image) throws IOException {
        int count = (int) Math.min(ImageInfo.MAX_COLOURS, fields.remaining() / 3);
        String summary = fields.palette("Colours", count);
        fields.check(count > 0, "The palette is empty.");
        return summary;
    }

    static String pixels(Fields fields, ImageInfo image) throws IOException {
        return "pixels, " + fields.rest("Data") + (image.apple() ? ", deflate" : ", zlib");
    }

    static String transparency(Fields fields, ImageInfo image) throws IOException {
        if (image.header().hasAlpha()) {
            String summary = fields.rest("Data");
            fields.check(false, "tRNS is not allowed in an image that has an alpha channel.");
            return summary;
        }
        if (image.header().colourType() != Header.PALETTE) {
            return colour(fields, image) + " is transparent";
        }
        long count = fields.remaining();
        String summary = table(fields, "Alpha", 1);
        fields.check(count <= image.colours(), "tRNS has more entries than the palette.");
        return "alpha for " + summary;
    }

    static String background(Fields fields, ImageInfo image) throws IOException {
        if (image.header().colourType() != Header.PALETTE) {
            return colour(fields, image);
        }
        long index = fields.number("Palette entry", 1);
        fields.check(index < image.colours(), "The background colour is not in the palette.");
        return "palette entry " + index;
    }

    static String histogram(Fields fields, ImageInfo image) throws IOException {
        long count = fields.remaining() / 2;
        String summary = table(fields, "Frequencies", 2);
        fields.check(count == image.colours(), "hIST must have one entry for each colour of the palette.");
        return summary;
    }

    static String suggestedPalette(Fields fields, ImageInfo image) throws IOException {
        String name = TextChunks.keyword(fields, "Name");
        int size = fields.choice("Sample depth", 1, Map.of(8, "one byte", 16, "two bytes"))
                        .equals("one byte")
                ? 1
                : 2;
        int entrySize = 4 * size + 2;
        long count = fields.remaining() / entrySize;
        List<Integer> colours = new ArrayList<>();
        String summary = fields.group("Colours", count * entrySize, entries -> {
            for (int i = 0; i < Math.min(count, MAX_LISTED); i++) {
                colours.add(suggestedColour(entries, i, size));
            }
            entries.rest("More entries");
            return Quantities.count(count, "colour", "colours");
        });
        fields.mark(new Trait.Swatches(colours));
        return Words.brief(name) + ", " + summary;
    }

    private static int suggestedColour(Fields entries, int index, int size) throws IOException {
        Range entry = entries.take(4L * size + 2);
        Input input = entries.input();
        int rgb = 0;
        for (long at = entry.start(); at < entry.start() + 3L * size; at += size) {
            rgb = rgb << 8 | input.u8(at);
        }
        String value = "#" + Fields.hex(rgb, 3) + ", alpha " + input.number(entry.end() - 2 - size, size, BIG_ENDIAN)
                + ", frequency " + input.number(entry.end() - 2, 2, BIG_ENDIAN);
        entries.add(Part.leaf("Entry " + index, entry, value).with(new Trait.Swatches(List.of(rgb))));
        return rgb;
    }

    /** Reads one number for each colour of the palette. */
    private static String table(Fields fields, String name, int size) throws IOException {
        long count = Math.min(MAX_LISTED, fields.remaining() / size);
        return fields.group(name, count * size, entries -> {
            for (int i = 0; i < count; i++) {
                entries.number("Entry " + i, size);
            }
            return Quantities.count(count, "entry", "entries");
        });
    }

    private static String colour(Fields fields, ImageInfo image) throws IOException {
        Header header = image.header();
        if (!header.isValid()) {
            return fields.rest("Data");
        }
        return header.isGrey()
                ? "grey " + sample(fields, "Grey", header)
                : "RGB " + sample(fields, "Red", header) + ", " + sample(fields, "Green", header) + ", "
                        + sample(fields, "Blue", header);
    }

    private static long sample(Fields fields, String name, Header header) throws IOException {
        long value = fields.number(name, 2);
        fields.check(value >> header.depth() == 0, name + " is too large for the bit depth.");
        return value;
    }
}
