package dev.octavo.model.format.png;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.octavo.model.format.tree.Fields;
import dev.octavo.model.format.tree.Words;
import java.io.IOException;
import java.util.Map;

/** The fields of tIME, pHYs and the extensions. */
final class OtherChunks {
    private static final double METRES_PER_INCH = 0.0254;
    private static final int MAX_PARAMETERS = 4;

    private OtherChunks() {}

    static String time(Fields fields, ImageInfo image) throws IOException {
        return fields.number("Year", 2) + "-" + within(fields, "Month", 1, 12) + "-" + within(fields, "Day", 1, 31)
                + " "
                + within(fields, "Hour", 0, 23) + ":" + within(fields, "Minute", 0, 59) + ":"
                + within(fields, "Second", 0, 60) + " UTC";
    }

    static String density(Fields fields, ImageInfo image) throws IOException {
        long x = fields.number("X density", 4);
        long y = fields.number("Y density", 4);
        if (!fields.choice("Unit", "none", "pixels a metre").equals("pixels a metre")) {
            return "aspect " + x + ":" + y;
        }
        long across = Math.round(x * METRES_PER_INCH);
        return (x == y ? Long.toString(across) : Words.dimensions(across, Math.round(y * METRES_PER_INCH))) + " dpi";
    }

    static String offset(Fields fields, ImageInfo image) throws IOException {
        return fields.signed("X", 4) + ", " + fields.signed("Y", 4) + " "
                + fields.choice("Unit", "pixels", "micrometres");
    }

    static String calibration(Fields fields, ImageInfo image) throws IOException {
        String name = TextChunks.keyword(fields, "Name");
        fields.signed("Original zero", 4);
        fields.signed("Original max", 4);
        String equation = fields.choice("Equation", "linear", "base-e exponential", "exponential", "hyperbolic");
        long count = fields.number("Parameters", 1);
        fields.check(count >= 2 && count <= MAX_PARAMETERS, "pCAL takes from 2 to 4 parameters.");
        fields.terminated("Unit", ISO_8859_1);
        for (int i = 0; i < Math.min(count, MAX_PARAMETERS); i++) {
            decimal(fields, "Parameter " + i, i == count - 1);
        }
        return Words.brief(name) + ", " + equation;
    }

    static String scale(Fields fields, ImageInfo image) throws IOException {
        String unit = fields.choice("Unit", 1, Map.of(1, "metres", 2, "radians"));
        return decimal(fields, "Pixel width", false) + " × " + decimal(fields, "Pixel height", true) + " " + unit;
    }

    static String stereo(Fields fields, ImageInfo image) throws IOException {
        return fields.choice("Layout", "cross-fuse", "diverging-fuse");
    }

    static String gifControl(Fields fields, ImageInfo image) throws IOException {
        fields.number("Disposal", 1);
        fields.choice("User input", "not awaited", "awaited");
        fields.number("Delay", 2, value -> Words.decimal(value, 2) + " s");
        return "delay " + fields.last().value();
    }

    static String gifApplication(Fields fields, ImageInfo image) throws IOException {
        String application = fields.text("Application", 8, ISO_8859_1);
        fields.text("Code", 3, ISO_8859_1);
        fields.rest("Data");
        return application;
    }

    static String gifText(Fields fields, ImageInfo image) throws IOException {
        fields.signed("Left", 4);
        fields.signed("Top", 4);
        fields.number("Width", 4);
        fields.number("Height", 4);
        fields.number("Cell width", 1);
        fields.number("Cell height", 1);
        fields.hex("Foreground", 3);
        fields.hex("Background", 3);
        return Words.brief(fields.text("Text", fields.remaining(), ISO_8859_1));
    }

    static String apple(Fields fields, ImageInfo image) throws IOException {
        fields.hex("Flags", 4);
        return "optimized for iOS";
    }

    private static String within(Fields fields, String name, int least, int most) throws IOException {
        long value = fields.number(name, 1);
        fields.check(value >= least && value <= most, name + " must be from " + least + " to " + most + ".");
        return Words.twoDigits(value);
    }

    /** Reads a number written out in ASCII. Only the last of a chunk has no zero after it. */
    private static String decimal(Fields fields, String name, boolean last) throws IOException {
        String text = last ? fields.text(name, fields.remaining(), ISO_8859_1) : fields.terminated(name, ISO_8859_1);
        fields.check(text.matches("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?"), name + " is not a number.");
        return Words.brief(text);
    }
}
