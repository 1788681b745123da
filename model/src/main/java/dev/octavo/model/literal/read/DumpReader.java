package dev.octavo.model.literal.read;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.document.Spool;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the dumps of xxd, hexdump, od, HxD and Octavo. The offsets must account for every byte. */
final class DumpReader {
    private static final Pattern HEADING = Pattern.compile("\\s*Offset\\S*\\s+00\\s+01\\b[^\\r\\n]*");
    private static final Pattern FIRST_ROW = Pattern.compile(
            "\\s*(?:(?:0x)?\\p{XDigit}{4,16}:[ \\t]+\\p{XDigit}{2}|\\p{XDigit}{6,16}[ \\t]+\\p{XDigit}{2}"
                    + "|\\p{XDigit}{4} {2,}\\p{XDigit}{2} |0{7}\\s*$)");
    private static final Pattern LINE = Pattern.compile("[^\\r\\n]+");

    /** Words of 4 or 8 bytes, or less than one, as from {@code xxd -e}; or words after an offset that is not od's. */
    private static final Pattern ROW_OF_WORDS = Pattern.compile(
            "\\s*(?:(?:0x)?\\p{XDigit}{4,16}:(?:[ \\t]+(?:\\p{XDigit}{8}){1,2}(?:\\s|$)| {3,}\\p{XDigit}++ {2})"
                    + "|\\p{XDigit}{8,16}[ \\t]+\\p{XDigit}{4})");

    private final int radix;
    private final ByteOrder order;
    private final Spool rows;
    private final List<Repeat> repeats = new ArrayList<>();
    private @Nullable DumpRow last;
    private byte[] lastBytes = {};
    private long lastOffset;
    private int starPosition = -1;
    private int padding;
    private boolean ofOd;

    private DumpReader(int radix, ByteOrder order, Spool rows) {
        this.order = order;
        this.radix = radix;
        this.rows = rows;
    }

    /** Returns whether the text starts as a dump does. So may hex in long groups. */
    static boolean resembles(String text) {
        return HEADING.matcher(text).lookingAt() || FIRST_ROW.matcher(text).lookingAt();
    }

    /** Returns whether the dump has words that some tools write in one order, and some in the other. */
    static boolean hasWordsOfEitherOrder(String text) {
        return ROW_OF_WORDS.matcher(text).lookingAt();
    }

    /** The order is that of the bytes in a group, except that the words of od and hexdump are always little-endian. */
    static Snapshot read(WatchedText text, ByteOrder order) throws IOException, LiteralException {
        Matcher heading = HEADING.matcher(text);
        int start = heading.lookingAt() ? heading.end() : 0;
        Matcher offset = Pattern.compile("\\s*\\d{" + DumpRow.OD_DIGITS + "}\\s+\\p{XDigit}{2}(\\p{XDigit}?)")
                .matcher(text);
        boolean od = offset.lookingAt();
        boolean words = od && !offset.group(1).isEmpty();
        // After a star, offsets may add up in two radixes. Success in this one leaves the next as likely.
        int doubted = words ? 8 : 16;
        Attempts attempts = new Attempts();
        for (int radix : od ? List.of(8, 16, 10) : List.of(16, 10, 8)) {
            attempts.add(() -> new Reading(Syntax.DUMP, "a dump", read(text, start, radix, order)));
            if (!attempts.readings().isEmpty() && !(od && radix == doubted)) {
                break;
            }
        }
        if (attempts.readings().size() > 1) {
            throw new LiteralException(
                    "The offsets may be " + (words ? "octal" : "decimal")
                            + " (od) or hex (hexdump): dump again with -v",
                    text.toString().indexOf('*'));
        }
        return attempts.orFurthestFault().get(0).bytes();
    }

    private static Snapshot read(WatchedText text, int start, int radix, ByteOrder order)
            throws IOException, LiteralException {
        try (Spool rows = new Spool()) {
            DumpReader reader = new DumpReader(radix, order, rows);
            Matcher line = LINE.matcher(text).region(start, text.length());
            while (line.find()) {
                reader.line(line.group(), line.start());
            }
            return reader.finish();
        }
    }

    private void line(String line, int position) throws IOException, LiteralException {
        if (line.strip().equals("*") && last != null) {
            starPosition = position;
        } else if (!line.isBlank()) {
            DumpRow row = new DumpRow(line, position);
            long offset = offsetOf(row);
            if (last != null) {
                connect(last, row, offset - lastOffset);
            }
            ofOd |= row.isOfOd();
            lastBytes = row.bytes(ofOd ? ByteOrder.LITTLE_ENDIAN : order);
            rows.write(lastBytes);
            last = row;
            lastOffset = offset;
            starPosition = -1;
        }
    }

    private long offsetOf(DumpRow row) throws LiteralException {
        try {
            return Long.parseLong(row.offset(), radix);
        } catch (NumberFormatException wrongRadix) {
            throw new LiteralException("This offset does not follow from those before it", row.position());
        }
    }

    private void connect(DumpRow before, DumpRow row, long distance) throws LiteralException {
        byte[] bytes = lastBytes;
        long missing = distance - bytes.length;
        if (starPosition >= 0 && missing > 0 && bytes.length > 0 && (missing % bytes.length == 0 || row.size() == 0)) {
            repeats.add(new Repeat(rows.size(), Snapshot.repeat(bytes, missing)));
        } else if (missing < 0 && -missing <= before.mostPadding() && row.size() == 0) {
            padding = (int) -missing;
        } else if (missing != 0 || padding > 0) {
            throw new LiteralException(
                    "This offset does not follow from the " + Quantities.bytes(bytes.length) + " of the row before",
                    row.position());
        }
    }

    private Snapshot finish() throws IOException, LiteralException {
        if (starPosition >= 0) {
            throw new LiteralException("No offset follows to say how often the row repeats", starPosition);
        }
        if (rows.size() == 0 && lastOffset != 0) {
            throw new LiteralException("The dump has an offset but no bytes", 0);
        }
        Snapshot bytes = rows.finish();
        for (int i = repeats.size() - 1; i >= 0; i--) {
            bytes = bytes.replace(Range.at(repeats.get(i).at()), repeats.get(i).bytes());
        }
        return bytes.slice(0, bytes.size() - padding);
    }

    /** The rows that a star stands for, and their place among those that are written out. */
    private record Repeat(long at, Snapshot bytes) {}
}
