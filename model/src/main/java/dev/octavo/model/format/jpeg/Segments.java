package dev.octavo.model.format.jpeg;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.format.exif.Exif;
import dev.octavo.model.format.tree.Fields;
import dev.octavo.model.format.tree.Words;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;

/** The fields of JPEG segments. */
final class Segments {
    private static final String XMP = "http://ns.adobe.com/xap/1.0/\0";

    private Segments() {}

    static String read(Marker marker, Fields fields) throws IOException {
        fields.hex("Marker", 2);
        if (marker.standsAlone()) {
            return "";
        }
        fields.number("Length", 2);
        if (marker.isFrame()) {
            return frame(fields) + ", " + marker.process();
        }
        return switch (marker.code()) {
            case Marker.HUFFMAN -> tables(fields, Segments::huffman);
            case Marker.QUANTIZATION -> tables(fields, Segments::quantization);
            case Marker.SCAN -> scan(fields);
            case Marker.RESTART_INTERVAL -> "every " + fields.number("Interval", 2) + " units";
            case Marker.COMMENT -> Words.brief(fields.text("Text", fields.remaining(), UTF_8));
            default -> marker.isApplication() ? application(fields) : fields.rest("Data");
        };
    }

    private static String frame(Fields fields) throws IOException {
        long precision = fields.number("Precision", 1);
        long height = fields.number("Height", 2);
        long width = fields.number("Width", 2);
        fields.check(width > 0, "The width must not be 0.");
        components(fields, 3, component -> {
            long id = component.number("Identifier", 1);
            component.number("Sampling", 1, value -> Words.dimensions(value >> 4, value & 0xf));
            return "id " + id + ", sampling " + component.last().value() + ", table " + component.number("Table", 1);
        });
        return Words.dimensions(width, height) + ", " + precision + "-bit";
    }

    private static String scan(Fields fields) throws IOException {
        String summary = components(fields, 2, component -> {
            long id = component.number("Identifier", 1);
            component.number("Tables", 1, value -> "DC " + (value >> 4) + ", AC " + (value & 0xf));
            return "id " + id + ", " + component.last().value();
        });
        fields.number("Spectral start", 1);
        fields.number("Spectral end", 1);
        fields.hex("Approximation", 1);
        return summary;
    }

    private static String components(Fields fields, int size, Fields.Layout layout) throws IOException {
        long count = fields.number("Components", 1);
        fields.check(count > 0, "There must be a component.");
        for (int i = 1; i <= count; i++) {
            fields.group("Component " + i, size, layout);
        }
        return Quantities.count(count, "component", "components");
    }

    private static String tables(Fields fields, Fields.Layout table) throws IOException {
        StringJoiner names = new StringJoiner(", ");
        while (fields.remaining() > 0) {
            names.add(table.read(fields));
        }
        return Words.brief(names.toString());
    }

    private static String huffman(Fields fields) throws IOException {
        long id = fields.number("Table", 1, value -> (value >> 4 == 0 ? "DC " : "AC ") + (value & 0xf));
        String name = fields.last().value();
        fields.check((id & ~0x13) == 0, "There is no such Huffman table.");
        int symbols = 0;
        for (byte count : fields.input().bytes(fields.bytes("Code counts", 16))) {
            symbols += count & 0xff;
        }
        fields.bytes("Symbols", symbols);
        return name;
    }

    private static String quantization(Fields fields) throws IOException {
        long id = fields.number("Table", 1, value -> (value & 0xf) + (value >> 4 == 0 ? " (8-bit)" : " (16-bit)"));
        fields.check((id & ~0x13) == 0, "There is no such quantization table.");
        fields.bytes("Values", id >> 4 == 0 ? 64 : 128);
        return "table " + (id & 0xf);
    }

    private static String application(Fields fields) throws IOException {
        if (fields.startsWith("JFIF\0")) {
            return jfif(fields);
        }
        if (fields.startsWith("Exif\0")) {
            fields.text("Identifier", 6, US_ASCII);
            return Exif.read(fields);
        }
        if (fields.startsWith(XMP)) {
            fields.terminated("Identifier", US_ASCII);
            fields.text("Text", fields.remaining(), UTF_8);
            return "XMP";
        }
        for (String name : List.of("ICC_PROFILE\0", "Photoshop 3.0\0", "Adobe", "MPF\0", "JFXX\0", "Ducky")) {
            if (fields.startsWith(name)) {
                return fields.text("Identifier", name.length(), US_ASCII) + ", " + fields.rest("Data");
            }
        }
        return fields.rest("Data");
    }

    private static String jfif(Fields fields) throws IOException {
        fields.terminated("Identifier", US_ASCII);
        fields.number("Version", 2, value -> (value >> 8) + "." + Fields.hex(value & 0xff, 1));
        String version = fields.last().value();
        String unit = fields.choice("Unit", "aspect", "dpi", "dots a centimetre");
        String density = Words.dimensions(fields.number("X density", 2), fields.number("Y density", 2));
        fields.number("Thumbnail width", 1);
        fields.number("Thumbnail height", 1);
        fields.rest("Thumbnail");
        return "JFIF " + version + ", " + density + " " + unit;
    }
}
