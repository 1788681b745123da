package dev.octavo.model.format.png;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.format.tree.Fields;
import dev.octavo.model.format.tree.Finding;
import dev.octavo.model.format.tree.Input;
import dev.octavo.model.format.tree.Part;
import dev.octavo.model.format.tree.Reading;
import dev.octavo.model.format.tree.Trait;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The first bytes of a PNG file, which are made to show how a transfer has mangled it.
 *
 * @param conversion what was done to the line ends, as in {@code LF to CR}; empty if nothing was
 */
record Signature(Range range, String bytes, String conversion) {
    static final String RIGHT = "\211PNG\r\n\032\n";

    /** What each conversion makes of the bytes after "PNG". */
    private static final Map<String, String> CONVERSIONS = Map.of(
            "\n\032\n", "CRLF to LF",
            "\r\032\n", "CRLF to CR",
            "\r\032\r", "CRLF and LF to CR",
            "\r\r\032\r", "LF to CR",
            "\n\n\032\n", "CR to LF",
            "\r\r\n\032\r\n", "LF to CRLF",
            "\r\n\032\r\n", "bare LF to CRLF",
            "\r\n\n\032\n", "CR to CRLF",
            "\r\n\r\n\032\r\n", "CR and LF to CRLF");

    static Signature of(Input input) throws IOException {
        long start = input.start();
        for (Map.Entry<String, String> each : CONVERSIONS.entrySet()) {
            if (input.matches(start + 4, each.getKey() + "\0")) {
                return of(input, 4 + each.getKey().length(), each.getValue());
            }
        }
        return of(input, (int) Math.min(RIGHT.length(), input.range().length()), "");
    }

    private static Signature of(Input input, int length, String conversion) throws IOException {
        return new Signature(Range.ofLength(input.start(), length), input.latin1(input.start(), length), conversion);
    }

    boolean isConverted() {
        return !conversion.isEmpty();
    }

    Part part() {
        return Part.leaf("Signature", range, bytes.equals(RIGHT) ? "" : "damaged")
                .with(new Trait.Explanation(
                        "marks the file as PNG",
                        List.of(
                                new Trait.Note("89", "shows a transfer that drops the top bit"),
                                new Trait.Note("PNG", "names the format"),
                                new Trait.Note("\\r\\n", "shows a change of DOS line ends"),
                                new Trait.Note("1A", "stops DOS from printing the rest"),
                                new Trait.Note("\\n", "shows a change of Unix line ends"))));
    }

    void check(Reading reading) throws IOException {
        if (!RIGHT.startsWith(bytes)) {
            Edit repair = Edit.replace("Repair Signature", range, Snapshot.of(RIGHT.getBytes(ISO_8859_1)));
            reading.report(damage().repairedBy(repair, true));
        } else if (bytes.length() < RIGHT.length()) {
            reading.cutShort("the signature", range.start(), range.start() + RIGHT.length());
        }
    }

    private Finding damage() {
        if (isConverted()) {
            return Finding.error(
                    range,
                    "The signature shows that line ends were converted (" + conversion + ").",
                    "A text-mode transfer does this, and may have changed other bytes too.");
        }
        int index = Arrays.mismatch(bytes.toCharArray(), RIGHT.toCharArray());
        String cause = bytes.startsWith("\tPNG") ? " A 7-bit transfer does this." : "";
        return Finding.error(
                range,
                "The signature is wrong.",
                "Byte " + (index + 1) + " is " + Fields.hex(bytes.charAt(index), 1) + " and should be "
                        + Fields.hex(RIGHT.charAt(index), 1) + "." + cause);
    }
}
