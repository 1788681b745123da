package dev.octavo.model.format.gif;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.format.tree.Fields;
import dev.octavo.model.format.tree.Input;
import dev.octavo.model.format.tree.Part;
import dev.octavo.model.format.tree.Role;
import dev.octavo.model.format.tree.Words;
import java.io.IOException;
import java.util.List;

/** The kinds of block in a GIF file, and their fields. */
enum Block {
    SIGNATURE("Signature", "marks the file as GIF", Role.FRAME),
    SCREEN("Screen", "the area that the images are drawn on", Role.HEADER),
    COLOUR_TABLE("Colour table", "the colours of images that have none of their own", Role.TABLE),
    CONTROL("Graphic control", "timing and transparency of the next image", Role.DISPLAY),
    COMMENT("Comment", "text that is not shown", Role.TEXT),
    PLAIN_TEXT("Plain text", "text to be drawn, which viewers ignore", Role.TEXT),
    APPLICATION("Application", "data for one program, often the loop count", Role.COLOUR),
    EXTENSION("Extension", "of no known kind", Role.UNKNOWN),
    IMAGE("Image", "one frame, compressed with LZW", Role.DATA),
    TRAILER("Trailer", "end of the file", Role.FRAME),
    UNREADABLE("Unreadable", "not a block", Role.UNKNOWN);

    private static final List<String> DISPOSALS = List.of("any disposal", "keep", "clear", "restore");

    private final String title;
    private final String purpose;
    private final Role role;

    Block(String title, String purpose, Role role) {
        this.title = title;
        this.purpose = purpose;
        this.role = role;
    }

    static Block at(Input input, long offset) throws IOException {
        return switch (input.u8(offset)) {
            case 0x2c -> IMAGE;
            case 0x3b -> TRAILER;
            case 0x21 ->
                switch (input.has(offset, 2) ? input.u8(offset + 1) : 0) {
                    case 0xf9 -> CONTROL;
                    case 0xfe -> COMMENT;
                    case 0x01 -> PLAIN_TEXT;
                    case 0xff -> APPLICATION;
                    default -> EXTENSION;
                };
            default -> UNREADABLE;
        };
    }

    /** Returns how many colours follow a descriptor with these flags. */
    static int tableSize(long flags) {
        return (flags & 0x80) == 0 ? 0 : 2 << (flags & 7);
    }

    String title() {
        return title;
    }

    String purpose() {
        return purpose;
    }

    Role role() {
        return role;
    }

    String read(Fields fields) throws IOException {
        return switch (this) {
            case SIGNATURE -> fields.text("Magic", 3, US_ASCII) + fields.text("Version", 3, US_ASCII);
            case SCREEN -> screen(fields);
            case COLOUR_TABLE -> fields.palette("Colours", (int) fields.remaining() / 3);
            case CONTROL -> control(fields);
            case COMMENT -> text(introduced(fields));
            case PLAIN_TEXT -> plainText(fields);
            case APPLICATION -> application(fields);
            case EXTENSION -> introduced(fields).rest("Data");
            case IMAGE -> image(fields);
            case TRAILER -> {
                fields.hex("Marker", 1);
                yield "";
            }
            case UNREADABLE -> fields.rest("Data");
        };
    }

    private static String screen(Fields fields) throws IOException {
        String size = Words.dimensions(fields.number("Width", 2), fields.number("Height", 2));
        fields.number("Flags", 1, flags -> tableFlags(flags, ""));
        fields.number("Background", 1);
        fields.number("Aspect ratio", 1);
        return size;
    }

    private static String image(Fields fields) throws IOException {
        fields.hex("Separator", 1);
        String place = fields.number("Left", 2) + ", " + fields.number("Top", 2);
        String size = Words.dimensions(fields.number("Width", 2), fields.number("Height", 2));
        long flags = fields.number("Flags", 1, each -> tableFlags(each, (each & 0x40) == 0 ? "" : ", interlaced"));
        if (tableSize(flags) > 0) {
            fields.palette("Colours", tableSize(flags));
        }
        long codeSize = fields.number("LZW code size", 1);
        fields.check(codeSize >= 1 && codeSize <= 11, "The LZW code size is out of range.");
        fields.rest("Data");
        return size + " at " + place;
    }

    private static String control(Fields fields) throws IOException {
        sized(fields, 4);
        fields.number("Flags", 1, flags -> {
            int disposal = (int) (flags >> 2 & 7);
            return "0x" + Fields.hex(flags, 1) + " (" + DISPOSALS.get(disposal < DISPOSALS.size() ? disposal : 0)
                    + ((flags & 1) == 0 ? ")" : ", transparency)");
        });
        long delay = fields.number("Delay", 2, value -> Words.decimal(value, 2) + " s");
        fields.number("Transparent", 1);
        fields.bytes("Terminator", 1);
        return "delay " + Words.decimal(delay, 2) + " s";
    }

    private static String plainText(Fields fields) throws IOException {
        sized(fields, 12);
        for (String name : List.of("Left", "Top", "Width", "Height")) {
            fields.number(name, 2);
        }
        for (String name : List.of("Cell width", "Cell height", "Foreground", "Background")) {
            fields.number(name, 1);
        }
        return text(fields);
    }

    private static String application(Fields fields) throws IOException {
        sized(fields, 11);
        String name = fields.text("Identifier", 11, ISO_8859_1);
        if (!name.equals("NETSCAPE2.0") || !fields.startsWith("\3\1")) {
            return name + ", " + fields.rest("Data");
        }
        fields.bytes("Sub-block", 2);
        long loops = fields.number("Loops", 2);
        fields.bytes("Terminator", 1);
        return name + (loops == 0 ? ", looping" : ", " + Quantities.count(loops, "loop", "loops"));
    }

    /** Reads the text that is spread over the remaining sub-blocks. */
    private static String text(Fields fields) throws IOException {
        Range blocks = fields.take(fields.remaining());
        StringBuilder text = new StringBuilder();
        long at = blocks.start();
        while (at < blocks.end() && text.length() < Fields.MAX_TEXT) {
            int length = (int) Math.min(fields.input().u8(at), blocks.end() - at - 1);
            text.append(fields.input().latin1(at + 1, length));
            at += length + 1;
        }
        fields.add(Part.leaf("Text", blocks, at < blocks.end() ? text + "…" : text.toString()));
        return Words.brief(text.toString());
    }

    private static Fields introduced(Fields fields) throws IOException {
        fields.hex("Introducer", 1);
        fields.hex("Label", 1);
        return fields;
    }

    private static void sized(Fields fields, int size) throws IOException {
        fields.check(introduced(fields).number("Block size", 1) == size, "The block size should be " + size + ".");
    }

    private static String tableFlags(long flags, String more) {
        int colours = tableSize(flags);
        return "0x" + Fields.hex(flags, 1) + " (" + (colours == 0 ? "no table" : colours + " colours") + more + ")";
    }
}
