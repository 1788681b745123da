package dev.octavo.model.format.riff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.format.exif.Exif;
import dev.octavo.model.format.tree.Fields;
import dev.octavo.model.format.tree.Role;
import dev.octavo.model.format.tree.Words;
import java.io.IOException;
import java.util.Map;
import java.util.function.LongFunction;

/** The fields of the chunks of WAV, WebP and AVI. */
final class RiffChunks {
    private static final Fields.Layout OPAQUE = fields -> fields.rest("Data");

    private static final Map<Integer, String> ENCODINGS =
            Map.of(1, "PCM", 2, "ADPCM", 3, "float", 6, "A-law", 7, "µ-law", 0x55, "MP3", 0xfffe, "extensible");

    private static final Map<Integer, String> WEBP_FLAGS =
            Map.of(1, "animation", 2, "XMP", 3, "Exif", 4, "alpha", 5, "ICC");

    private static final Kind UNKNOWN = new Kind("of no known kind", Role.UNKNOWN, OPAQUE);
    private static final Kind STREAM_DATA = new Kind("a piece of a stream", Role.DATA, OPAQUE);

    private static final Map<String, Kind> KINDS = Map.ofEntries(
            kind("LIST", "a list of chunks", Role.TABLE, fields -> fields.text("List type", 4, ISO_8859_1)),
            kind("INFO", "facts about the file", Role.TEXT, OPAQUE),
            kind("JUNK", "filler", Role.FRAME, OPAQUE),
            kind("fmt ", "how the samples are stored", Role.HEADER, RiffChunks::waveFormat),
            kind("fact", "length in samples", Role.DISPLAY, fields -> fields.number("Samples", 4) + " samples"),
            kind("cue ", "cue points", Role.DISPLAY, OPAQUE),
            kind("data", "the samples", Role.DATA, OPAQUE),
            kind("VP8X", "canvas and features", Role.HEADER, RiffChunks::canvas),
            kind("VP8 ", "lossy pixels", Role.DATA, RiffChunks::lossy),
            kind("VP8L", "lossless pixels", Role.DATA, RiffChunks::lossless),
            kind("ALPH", "alpha channel", Role.DISPLAY, OPAQUE),
            kind("ANIM", "animation control", Role.DISPLAY, RiffChunks::animation),
            kind("ANMF", "one frame", Role.DATA, RiffChunks::frame),
            kind("ICCP", "ICC colour profile", Role.COLOUR, OPAQUE),
            kind("EXIF", "Exif metadata", Role.TEXT, RiffChunks::exif),
            kind("XMP ", "XMP metadata", Role.TEXT, RiffChunks::text),
            kind("hdrl", "the headers", Role.HEADER, OPAQUE),
            kind("movi", "the streams", Role.DATA, OPAQUE),
            kind("avih", "main header", Role.HEADER, RiffChunks::aviHeader),
            kind("strh", "stream header", Role.HEADER, RiffChunks::streamHeader),
            kind("strf", "stream format", Role.HEADER, OPAQUE),
            kind("idx1", "index of the streams", Role.TABLE, OPAQUE));

    private RiffChunks() {}

    static Role role(String id) {
        return kindOf(id).role();
    }

    static String purpose(String id) {
        return kindOf(id).purpose();
    }

    static String header(Fields fields) throws IOException {
        fields.text("Identifier", 4, ISO_8859_1);
        fields.number("Size", 4);
        return fields.text("Form", 4, ISO_8859_1).strip();
    }

    static String read(Fields fields, boolean isText) throws IOException {
        String id = fields.text("Identifier", 4, ISO_8859_1);
        fields.endAfter(fields.number("Size", 4));
        return isText ? text(fields) : kindOf(id).layout().read(fields);
    }

    private static Kind kindOf(String id) {
        boolean numbered = Character.isDigit(id.charAt(0)) && Character.isDigit(id.charAt(1));
        return KINDS.getOrDefault(id, numbered ? STREAM_DATA : UNKNOWN);
    }

    private static String text(Fields fields) throws IOException {
        return Words.brief(fields.text("Text", fields.remaining(), UTF_8));
    }

    private static String exif(Fields fields) throws IOException {
        if (fields.startsWith("Exif\0\0")) {
            fields.text("Prefix", 6, US_ASCII);
        }
        return Exif.read(fields);
    }

    private static String waveFormat(Fields fields) throws IOException {
        long code = fields.number(
                "Encoding", 2, value -> value + " (" + ENCODINGS.getOrDefault((int) value, "other") + ")");
        long channels = fields.number("Channels", 2);
        fields.check(channels > 0, "There must be a channel.");
        long rate = fields.number("Sample rate", 4);
        fields.check(rate > 0, "The sample rate must not be 0.");
        fields.number("Bytes a second", 4);
        fields.number("Block size", 2);
        String depth = fields.remaining() < 2 ? "" : fields.number("Bits a sample", 2) + "-bit ";
        fields.rest("Extension");
        return depth + ENCODINGS.getOrDefault((int) code, "audio") + ", " + Quantities.number(rate) + " Hz, "
                + Quantities.count(channels, "channel", "channels");
    }

    private static String canvas(Fields fields) throws IOException {
        fields.number("Flags", 1, value -> Words.flags(value, 1, WEBP_FLAGS));
        fields.bytes("Reserved", 3);
        return sizeLessOne(fields);
    }

    private static String lossy(Fields fields) throws IOException {
        fields.hex("Frame tag", 3);
        fields.check(fields.hex("Start code", 3) == 0x2a019d, "The VP8 start code is wrong.");
        LongFunction<String> side = value -> Long.toString(value & 0x3fff);
        String size =
                Words.dimensions(fields.number("Width", 2, side) & 0x3fff, fields.number("Height", 2, side) & 0x3fff);
        fields.rest("Data");
        return size + ", lossy";
    }

    private static String lossless(Fields fields) throws IOException {
        fields.check(fields.hex("Signature", 1) == 0x2f, "The VP8L signature is wrong.");
        fields.number("Dimensions", 4, value -> Words.dimensions((value & 0x3fff) + 1, (value >> 14 & 0x3fff) + 1));
        String size = fields.last().value();
        fields.rest("Data");
        return size + ", lossless";
    }

    private static String animation(Fields fields) throws IOException {
        fields.hex("Background", 4);
        long loops = fields.number("Loops", 2);
        return loops == 0 ? "looping" : Quantities.count(loops, "loop", "loops");
    }

    private static String frame(Fields fields) throws IOException {
        fields.number("X", 3, value -> Long.toString(2 * value));
        fields.number("Y", 3, value -> Long.toString(2 * value));
        String summary = sizeLessOne(fields) + " for " + fields.number("Duration", 3) + " ms";
        fields.hex("Flags", 1);
        return summary;
    }

    private static String sizeLessOne(Fields fields) throws IOException {
        LongFunction<String> side = value -> Long.toString(value + 1);
        return Words.dimensions(fields.number("Width", 3, side) + 1, fields.number("Height", 3, side) + 1);
    }

    private static String aviHeader(Fields fields) throws IOException {
        numbers(fields, "µs a frame", "Bytes a second", "Granularity", "Flags");
        long frames = fields.number("Frames", 4);
        numbers(fields, "Initial frames", "Streams", "Buffer size");
        String size = Words.dimensions(fields.number("Width", 4), fields.number("Height", 4));
        fields.rest("Reserved");
        return size + ", " + Quantities.count(frames, "frame", "frames");
    }

    private static String streamHeader(Fields fields) throws IOException {
        String summary = fields.text("Type", 4, ISO_8859_1) + " " + fields.text("Handler", 4, ISO_8859_1);
        fields.hex("Flags", 4);
        fields.number("Priority", 2);
        fields.number("Language", 2);
        numbers(fields, "Initial frames", "Scale", "Rate", "Start", "Length", "Buffer size", "Quality", "Sample size");
        fields.rest("Frame");
        return summary.strip();
    }

    private static void numbers(Fields fields, String... names) throws IOException {
        for (String name : names) {
            fields.number(name, 4);
        }
    }

    private static Map.Entry<String, Kind> kind(String id, String purpose, Role role, Fields.Layout layout) {
        return Map.entry(id, new Kind(purpose, role, layout));
    }

    private record Kind(String purpose, Role role, Fields.Layout layout) {}
}
