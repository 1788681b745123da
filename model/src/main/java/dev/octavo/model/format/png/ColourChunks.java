package dev.octavo.model.format.png;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.format.tree.Fields;
import dev.octavo.model.format.tree.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.LongFunction;

/** The fields of the chunks that say which colours the samples stand for. */
final class ColourChunks {
    /** The code points of ITU-T H.273 that images use. */
    private static final Map<Integer, String> PRIMARIES = Map.of(
            1,
            "BT.709",
            2,
            "unspecified",
            5,
            "BT.601 625",
            6,
            "BT.601 525",
            9,
            "BT.2020",
            10,
            "XYZ",
            11,
            "DCI-P3",
            12,
            "Display P3");

    private static final Map<Integer, String> TRANSFERS = Map.of(
            1,
            "BT.709",
            2,
            "unspecified",
            4,
            "gamma 2.2",
            6,
            "BT.601",
            8,
            "linear",
            13,
            "sRGB",
            14,
            "BT.2020 10-bit",
            15,
            "BT.2020 12-bit",
            16,
            "PQ",
            18,
            "HLG");

    private ColourChunks() {}

    static String chromaticities(Fields fields, ImageInfo image) throws IOException {
        LongFunction<String> scale = value -> Words.decimal(value, 5);
        String white = point(fields, "White", 4, scale);
        primaries(fields, 4, scale);
        return "white at " + white;
    }

    static String gamma(Fields fields, ImageInfo image) throws IOException {
        long gamma = fields.number("Gamma", 4, value -> Words.decimal(value, 5));
        fields.check(gamma > 0, "A gamma of 0 has no meaning.");
        return "gamma " + fields.last().value();
    }

    static String profile(Fields fields, ImageInfo image) throws IOException {
        String name = TextChunks.keyword(fields, "Name");
        fields.choice("Compression", "deflate");
        Compressed.of(fields).addTo(fields, "Profile", Quantities.bytes(fields.remaining()) + ", zlib");
        return Words.brief(name);
    }

    static String significantBits(Fields fields, ImageInfo image) throws IOException {
        Header header = image.header();
        if (!header.isValid()) {
            return fields.rest("Data");
        }
        List<String> channels = new ArrayList<>(header.isGrey() ? List.of("Grey") : List.of("Red", "Green", "Blue"));
        if (header.hasAlpha()) {
            channels.add("Alpha");
        }
        int most = header.colourType() == Header.PALETTE ? 8 : header.depth();
        StringJoiner summary = new StringJoiner(", ", "", " bits");
        for (String channel : channels) {
            long bits = fields.number(channel, 1);
            fields.check(bits >= 1 && bits <= most, "Significant bits must be from 1 to " + most + ".");
            summary.add(Long.toString(bits));
        }
        return summary.toString();
    }

    static String srgb(Fields fields, ImageInfo image) throws IOException {
        return fields.choice(
                "Rendering intent", "perceptual", "relative colorimetric", "saturation", "absolute colorimetric");
    }

    static String codePoints(Fields fields, ImageInfo image) throws IOException {
        String primaries = codePoint(fields, "Primaries", PRIMARIES);
        String transfer = codePoint(fields, "Transfer", TRANSFERS);
        fields.choice("Matrix", "RGB");
        return primaries + ", " + transfer + ", " + fields.choice("Range", "narrow", "full") + " range";
    }

    static String masteringDisplay(Fields fields, ImageInfo image) throws IOException {
        LongFunction<String> scale = value -> Words.decimal(2 * value, 5);
        primaries(fields, 2, scale);
        point(fields, "White", 2, scale);
        String most = luminance(fields, "Max luminance");
        return luminance(fields, "Min luminance") + " to " + most;
    }

    static String lightLevel(Fields fields, ImageInfo image) throws IOException {
        return "peak " + luminance(fields, "MaxCLL") + ", average " + luminance(fields, "MaxFALL");
    }

    /** H.273 grows, so an unknown code point is no fault. */
    private static String codePoint(Fields fields, String name, Map<Integer, String> words) throws IOException {
        long code = fields.number(name, 1, value -> value + " (" + words.getOrDefault((int) value, "other") + ")");
        return words.getOrDefault((int) code, "code " + code);
    }

    private static void primaries(Fields fields, int size, LongFunction<String> scale) throws IOException {
        for (String primary : List.of("Red", "Green", "Blue")) {
            point(fields, primary, size, scale);
        }
    }

    private static String point(Fields fields, String name, int size, LongFunction<String> scale) throws IOException {
        return scale.apply(fields.number(name + " x", size, scale)) + ", "
                + scale.apply(fields.number(name + " y", size, scale));
    }

    private static String luminance(Fields fields, String name) throws IOException {
        fields.number(name, 4, value -> Words.decimal(value, 4) + " cd/m²");
        return fields.last().value();
    }
}
