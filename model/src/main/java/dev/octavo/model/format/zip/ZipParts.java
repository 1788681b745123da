package dev.octavo.model.format.zip;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.format.tree.Fields;
import dev.octavo.model.format.tree.Inflation;
import dev.octavo.model.format.tree.Input;
import dev.octavo.model.format.tree.Part;
import dev.octavo.model.format.tree.Trait;
import dev.octavo.model.format.tree.Words;
import dev.octavo.model.input.InputException;
import java.io.IOException;
import java.util.Map;
import java.util.function.LongFunction;

/** Makes the parts that show the records of an archive. */
final class ZipParts {
    static final String APK_MAGIC = "APK Sig Block 42";

    private static final Map<Integer, String> METHODS = Map.of(
            0,
            "stored",
            8,
            "deflate",
            9,
            "Deflate64",
            12,
            "bzip2",
            14,
            "LZMA",
            93,
            "Zstandard",
            95,
            "xz",
            98,
            "PPMd",
            99,
            "AES");

    private static final Map<Integer, String> FLAGS =
            Map.of(0, "encrypted", 3, "data descriptor", 6, "strong encryption", 11, "UTF-8");

    private static final Map<Integer, String> EXTRAS = Map.of(
            0x0001,
            "ZIP64",
            0x000a,
            "NTFS times",
            0x5455,
            "Unix times",
            0x7875,
            "Unix owner",
            0x7075,
            "Unicode path",
            0x9901,
            "AES",
            0xcafe,
            "JAR marker",
            0xd935,
            "Alignment");

    private ZipParts() {}

    static Part entry(Input input, Range range, long descriptorSize) throws IOException {
        if (Entry.endOf(input, range.start()) > range.end()) {
            return Fields.part("Local header", input, range, LITTLE_ENDIAN, ZipParts::localHeader);
        }
        Entry header = Entry.at(input, range.start());
        Range descriptor = new Range(range.end() - descriptorSize, range.end());
        Range data = new Range(header.range().end(), descriptor.start());
        Entry entry = descriptor.isEmpty() ? header : header.withDescriptor(input, descriptor);
        Part part = Fields.part(entry.name(input), input, range, LITTLE_ENDIAN, fields -> {
                    fields.group("Local header", header.range().length(), ZipParts::localHeader);
                    fields.bytes("Data", data.length());
                    if (!descriptor.isEmpty()) {
                        fields.group("Descriptor", descriptorSize, ZipParts::descriptor);
                    }
                    return summary(entry);
                })
                .explained("an entry of the archive");
        Snapshot stored = input.snapshot().slice(data);
        return part.with(new Trait.Payload(progress -> {
            if (!entry.isReadable()) {
                throw new InputException("Only stored and deflated entries that are not encrypted can be opened.");
            }
            return entry.method() == Entry.STORED || data.isEmpty()
                    ? stored
                    : Inflation.extract(true, inflation -> inflation.feed(input, data, progress));
        }));
    }

    static Part central(Input input, Range range) throws IOException {
        if (Entry.endOf(input, range.start()) > range.end()) {
            return Part.opaque("Incomplete record", range);
        }
        Entry entry = Entry.at(input, range.start());
        return Fields.part(entry.name(input), input, range, LITTLE_ENDIAN, fields -> {
                    fields.bytes("Signature", 4);
                    fields.hex("Made by", 2);
                    sharedFields(fields);
                    long name = fields.number("Name length", 2);
                    long extra = fields.number("Extra length", 2);
                    fields.number("Comment length", 2);
                    fields.number("Disk", 2);
                    fields.hex("Internal flags", 2);
                    fields.hex("Attributes", 4);
                    fields.number("Header offset", 4, Quantities::offset);
                    nameAndExtras(fields, name, extra);
                    comment(fields);
                    return summary(entry);
                })
                .explained("a record of the central directory");
    }

    static Part closing(Input input, Range range) throws IOException {
        if (Mark.END.isAt(input, range.start())) {
            return Fields.part("End record", input, range, LITTLE_ENDIAN, ZipParts::end)
                    .explained("says where the central directory is");
        }
        if (Mark.END64.isAt(input, range.start())) {
            return Fields.part("ZIP64 end record", input, range, LITTLE_ENDIAN, ZipParts::end64)
                    .explained("the end record, with 64-bit numbers");
        }
        if (Mark.LOCATOR.isAt(input, range.start())) {
            return Fields.part("ZIP64 locator", input, range, LITTLE_ENDIAN, ZipParts::locator)
                    .explained("says where the ZIP64 end record is");
        }
        return Part.opaque("Digital signature", range).explained("signs the central directory");
    }

    static Part gap(Input input, Range range) throws IOException {
        return input.matches(range.end() - APK_MAGIC.length(), APK_MAGIC)
                ? Part.opaque("APK signing block", range).explained("signs an Android package")
                : Part.opaque("Unreadable", range).explained("not a record");
    }

    private static String summary(Entry entry) {
        return (entry.size() < 0 ? "impossible size" : Quantities.size(entry.size())) + ", " + method(entry.method())
                + (entry.isEncrypted() ? ", encrypted" : "");
    }

    private static String localHeader(Fields fields) throws IOException {
        String size = Quantities.bytes(fields.remaining());
        fields.bytes("Signature", 4);
        sharedFields(fields);
        nameAndExtras(fields, fields.number("Name length", 2), fields.number("Extra length", 2));
        return size;
    }

    private static void sharedFields(Fields fields) throws IOException {
        fields.number("Version needed", 2, value -> (value & 0xff) / 10 + "." + (value & 0xff) % 10);
        fields.number("Flags", 2, value -> Words.flags(value, 2, FLAGS));
        fields.number("Method", 2, value -> value + " (" + method(value) + ")");
        fields.number("Modified", 4, ZipParts::dosTime);
        crcAndSizes(fields, 4);
    }

    private static String crcAndSizes(Fields fields, int width) throws IOException {
        long crc = fields.hex("CRC", 4);
        LongFunction<String> size =
                value -> width == 4 && value == 0xffffffffL ? "see ZIP64" : Long.toUnsignedString(value);
        fields.number("Stored size", width, size);
        fields.number("Size", width, size);
        return "CRC " + Fields.hex(crc, 4);
    }

    private static String descriptor(Fields fields) throws IOException {
        if (fields.remaining() % 8 == 0) {
            fields.bytes("Signature", 4);
        }
        return crcAndSizes(fields, fields.remaining() == 20 ? 8 : 4);
    }

    private static void nameAndExtras(Fields fields, long nameLength, long extraLength) throws IOException {
        fields.text("Name", nameLength, UTF_8);
        long end = fields.position() + Math.min(extraLength, fields.remaining());
        while (end - fields.position() >= 4) {
            int id = (int) End.number(fields.input(), fields.position(), 2);
            long length = Math.min(4 + End.number(fields.input(), fields.position() + 2, 2), end - fields.position());
            fields.group(EXTRAS.getOrDefault(id, "Extra " + Fields.hex(id, 2)), length, ZipParts::extra);
        }
        fields.bytes("Padding", end - fields.position());
    }

    private static String extra(Fields fields) throws IOException {
        boolean zip64 = fields.hex("Identifier", 2) == 1;
        String size = Quantities.bytes(fields.number("Length", 2));
        for (int i = 1; zip64 && i <= 3 && fields.remaining() >= 8; i++) {
            fields.number("Value " + i, 8);
        }
        fields.rest("Data");
        return size;
    }

    private static String end(Fields fields) throws IOException {
        fields.bytes("Signature", 4);
        String summary = directoryPlace(fields, 2, 2, 4);
        fields.number("Comment length", 2);
        return summary + comment(fields);
    }

    private static String end64(Fields fields) throws IOException {
        fields.bytes("Signature", 4);
        fields.number("Record size", 8);
        fields.hex("Made by", 2);
        fields.hex("Version needed", 2);
        return directoryPlace(fields, 4, 8, 8);
    }

    private static String directoryPlace(Fields fields, int diskSize, int countSize, int offsetSize)
            throws IOException {
        fields.number("Disk", diskSize);
        fields.number("Directory disk", diskSize);
        fields.number("Entries here", countSize);
        long entries = fields.number("Entries", countSize);
        fields.number("Directory size", offsetSize);
        fields.number("Directory offset", offsetSize, Quantities::offset);
        return Quantities.count(entries, "entry", "entries");
    }

    private static String locator(Fields fields) throws IOException {
        fields.bytes("Signature", 4);
        fields.number("Disk", 4);
        long offset = fields.number("Record offset", 8, Quantities::offset);
        fields.number("Disks", 4);
        return "record at " + Quantities.offset(offset);
    }

    private static String comment(Fields fields) throws IOException {
        return fields.remaining() == 0 ? "" : ", " + Words.brief(fields.text("Comment", fields.remaining(), UTF_8));
    }

    private static String method(long code) {
        return METHODS.getOrDefault((int) code, "method " + code);
    }

    private static String dosTime(long bits) {
        return (1980 + (bits >> 25)) + "-" + Words.twoDigits(bits >> 21 & 15) + "-" + Words.twoDigits(bits >> 16 & 31)
                + " "
                + Words.twoDigits(bits >> 11 & 31) + ":" + Words.twoDigits(bits >> 5 & 63) + ":"
                + Words.twoDigits(2 * (bits & 31));
    }
}
