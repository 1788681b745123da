package dev.octavo.model.format.exif;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.format.tree.Fields;
import dev.octavo.model.format.tree.Input;
import dev.octavo.model.format.tree.Part;
import dev.octavo.model.format.tree.Words;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Map;

/** Shows the first directory of an Exif block, which names the camera, the time and whether a location is stored. */
public final class Exif {
    private static final int ENTRY = 12;
    private static final int MAX_ENTRIES = 256;
    private static final int MAX_VALUE = 256;
    private static final int ASCII = 2;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int RATIONAL = 5;
    private static final int MODEL = 0x110;

    private static final Map<Integer, String> TAGS = Map.ofEntries(
            Map.entry(0x100, "Width"),
            Map.entry(0x101, "Height"),
            Map.entry(0x10e, "Description"),
            Map.entry(0x10f, "Make"),
            Map.entry(MODEL, "Model"),
            Map.entry(0x112, "Orientation"),
            Map.entry(0x11a, "X resolution"),
            Map.entry(0x11b, "Y resolution"),
            Map.entry(0x128, "Resolution unit"),
            Map.entry(0x131, "Software"),
            Map.entry(0x132, "Date and time"),
            Map.entry(0x13b, "Artist"),
            Map.entry(0x213, "YCbCr position"),
            Map.entry(0x8298, "Copyright"),
            Map.entry(0x8769, "Exif directory"),
            Map.entry(0x8825, "GPS directory"));

    private final Input input;
    private final Range block;
    private final ByteOrder order;

    private Exif(Input input, Range block, ByteOrder order) {
        this.input = input;
        this.block = block;
        this.order = order;
    }

    /** Reads all that is left of a part, from the TIFF header on. */
    public static String read(Fields fields) throws IOException {
        Range block = fields.remainder();
        boolean little = fields.startsWith("II*\0");
        if (!little && !fields.startsWith("MM\0*")) {
            fields.rest("Data");
            fields.check(false, "The Exif data does not start with a TIFF header.");
            return "Exif, unreadable";
        }
        fields.add(Part.leaf("Byte order", fields.take(4), little ? "little-endian" : "big-endian"));
        return new Exif(fields.input(), block, little ? LITTLE_ENDIAN : BIG_ENDIAN).directory(fields);
    }

    private String directory(Fields fields) throws IOException {
        long start = count(fields, "First directory", 4);
        fields.bytes("Values", block.start() + start - fields.position());
        long entries = count(fields, "Entries", 2);
        String summary = "Exif";
        for (int i = 0; i < Math.min(entries, MAX_ENTRIES); i++) {
            Range entry = fields.take(ENTRY);
            int tag = (int) input.number(entry.start(), 2, order);
            fields.add(Part.leaf(TAGS.getOrDefault(tag, "Tag " + Fields.hex(tag, 2)), entry, value(entry.start())));
            if (tag == MODEL) {
                summary = "Exif, " + Words.brief(fields.last().value());
            }
        }
        fields.rest("Other data");
        return summary;
    }

    private long count(Fields fields, String name, int size) throws IOException {
        Range range = fields.take(size);
        long value = input.number(range.start(), size, order);
        fields.add(Part.leaf(name, range, Long.toString(value)));
        return value;
    }

    private String value(long entry) throws IOException {
        long type = input.number(entry + 2, 2, order);
        long count = input.number(entry + 4, 4, order);
        long pointed = block.start() + input.number(entry + 8, 4, order);
        if (type == ASCII) {
            Range text = Range.ofLength(count <= 4 ? entry + 8 : pointed, Math.min(count, MAX_VALUE));
            if (block.contains(text)) {
                return new String(input.bytes(text), UTF_8).replace("\0", "").strip() + (count > MAX_VALUE ? "…" : "");
            }
        } else if (count == 1 && (type == SHORT || type == LONG)) {
            return Long.toString(input.number(entry + 8, type == SHORT ? 2 : 4, order));
        } else if (count == 1 && type == RATIONAL && block.contains(Range.ofLength(pointed, 8))) {
            return input.number(pointed, 4, order) + "/" + input.number(pointed + 4, 4, order);
        }
        return Quantities.count(count, "value", "values") + " of type " + type;
    }
}
