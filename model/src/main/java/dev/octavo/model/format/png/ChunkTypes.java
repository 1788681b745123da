package dev.octavo.model.format.png;

import static dev.octavo.model.format.png.ChunkType.Place.AFTER_PALETTE;
import static dev.octavo.model.format.png.ChunkType.Place.ANYWHERE;
import static dev.octavo.model.format.png.ChunkType.Place.BEFORE_PALETTE;
import static dev.octavo.model.format.png.ChunkType.Place.BEFORE_PIXELS;
import static dev.octavo.model.format.tree.Role.COLOUR;
import static dev.octavo.model.format.tree.Role.DATA;
import static dev.octavo.model.format.tree.Role.DISPLAY;
import static dev.octavo.model.format.tree.Role.FRAME;
import static dev.octavo.model.format.tree.Role.HEADER;
import static dev.octavo.model.format.tree.Role.TABLE;
import static dev.octavo.model.format.tree.Role.TEXT;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.octavo.model.format.exif.Exif;
import dev.octavo.model.format.tree.Role;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The chunk types of the Third Edition, the registered extensions, and a few common private ones. */
final class ChunkTypes {
    private static final ChunkType.Layout OPAQUE = (fields, image) -> fields.rest("Data");

    private static final Map<String, ChunkType> ALL = Stream.of(
                    once("IHDR", "image header", HEADER, ANYWHERE, ImageChunks::header),
                    once("PLTE", "palette", TABLE, BEFORE_PIXELS, ImageChunks::palette),
                    many("IDAT", "image data", DATA, ANYWHERE, ImageChunks::pixels),
                    once("IEND", "end of the image", FRAME, ANYWHERE, (fields, image) -> ""),
                    once("tRNS", "transparency", DISPLAY, AFTER_PALETTE, ImageChunks::transparency),
                    once("bKGD", "background colour", DISPLAY, AFTER_PALETTE, ImageChunks::background),
                    once("hIST", "how often each colour is used", COLOUR, AFTER_PALETTE, ImageChunks::histogram),
                    many("sPLT", "suggested palette", TABLE, BEFORE_PIXELS, ImageChunks::suggestedPalette),
                    once("cHRM", "primaries and white point", COLOUR, BEFORE_PALETTE, ColourChunks::chromaticities),
                    once("gAMA", "image gamma", COLOUR, BEFORE_PALETTE, ColourChunks::gamma),
                    once("iCCP", "ICC colour profile", COLOUR, BEFORE_PALETTE, ColourChunks::profile),
                    once("sBIT", "significant bits", COLOUR, BEFORE_PALETTE, ColourChunks::significantBits),
                    once("sRGB", "standard RGB colour space", COLOUR, BEFORE_PALETTE, ColourChunks::srgb),
                    once("cICP", "colour space by code points", COLOUR, BEFORE_PALETTE, ColourChunks::codePoints),
                    once("mDCV", "mastering display", COLOUR, BEFORE_PALETTE, ColourChunks::masteringDisplay),
                    once("cLLI", "content light level", COLOUR, BEFORE_PALETTE, ColourChunks::lightLevel),
                    many("tEXt", "uncompressed text", TEXT, ANYWHERE, (fields, image) -> TextChunks.plain(fields)),
                    many("zTXt", "compressed text", TEXT, ANYWHERE, (fields, image) -> TextChunks.compressed(fields)),
                    many("iTXt", "international text", TEXT, ANYWHERE, (fields, image) -> TextChunks.unicode(fields)),
                    once("eXIf", "Exif metadata", TEXT, BEFORE_PIXELS, (fields, image) -> Exif.read(fields)),
                    once("tIME", "time of the last change", TEXT, ANYWHERE, OtherChunks::time),
                    once("pHYs", "physical size of a pixel", DISPLAY, BEFORE_PIXELS, OtherChunks::density),
                    once("acTL", "animation control", HEADER, BEFORE_PIXELS, Animation::control),
                    many("fcTL", "frame control", DISPLAY, ANYWHERE, Animation::frameControl),
                    many("fdAT", "frame data", DATA, ANYWHERE, Animation::frameData),
                    once("oFFs", "position on a page", DISPLAY, BEFORE_PIXELS, OtherChunks::offset),
                    once("pCAL", "calibration of pixel values", DISPLAY, BEFORE_PIXELS, OtherChunks::calibration),
                    once("sCAL", "physical scale of the subject", DISPLAY, BEFORE_PIXELS, OtherChunks::scale),
                    once("sTER", "stereo pair", DISPLAY, BEFORE_PIXELS, OtherChunks::stereo),
                    many("gIFg", "GIF graphic control", DISPLAY, ANYWHERE, OtherChunks::gifControl),
                    many("gIFx", "GIF application extension", DISPLAY, ANYWHERE, OtherChunks::gifApplication),
                    many("gIFt", "GIF plain text (deprecated)", DISPLAY, ANYWHERE, OtherChunks::gifText),
                    many("dSIG", "digital signature", TEXT, ANYWHERE, OPAQUE),
                    many("fRAc", "fractal parameters", DISPLAY, ANYWHERE, OPAQUE),
                    once("CgBI", "marks Apple's variant of PNG", HEADER, ANYWHERE, OtherChunks::apple),
                    once("iDOT", "Apple's index for parallel decoding", DISPLAY, ANYWHERE, OPAQUE),
                    many("caBX", "C2PA content credentials", TEXT, ANYWHERE, OPAQUE))
            .collect(Collectors.toUnmodifiableMap(ChunkType::name, type -> type));

    private static final int[] WORDS = ALL.keySet().stream()
            .mapToInt(name -> ByteBuffer.wrap(name.getBytes(ISO_8859_1)).getInt())
            .sorted()
            .toArray();

    private ChunkTypes() {}

    static ChunkType of(String name) {
        ChunkType known = ALL.get(name);
        return known != null ? known : many(name, "unknown type", Role.UNKNOWN, ANYWHERE, OPAQUE);
    }

    static boolean isKnown(String name) {
        return ALL.containsKey(name);
    }

    /** Takes the four letters as a big-endian number. */
    static boolean isKnown(int word) {
        return (word & 0xc0c0c0c0) == 0x40404040 && Arrays.binarySearch(WORDS, word) >= 0;
    }

    private static ChunkType once(
            String name, String purpose, Role role, ChunkType.Place place, ChunkType.Layout layout) {
        return new ChunkType(name, purpose, role, place, false, layout);
    }

    private static ChunkType many(
            String name, String purpose, Role role, ChunkType.Place place, ChunkType.Layout layout) {
        return new ChunkType(name, purpose, role, place, true, layout);
    }
}
