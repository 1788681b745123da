package dev.octavo.model.literal.read;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.document.Spool;
import java.io.IOException;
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

    /** The offsets of od have this many digits, and are octal unless it is told otherwise. */
    private static final int OD_DIGITS = 7;

    private final int radix;
    private final Spool rows;
    private final List<Repeat> repeats = new ArrayList<>();
    private @Nullable DumpRow last;
    private long lastOffset;
    private int starPosition = -1;
    private int padding;

    private DumpReader(int radix, Spool rows) {
        this.radix = radix;
        this.rows = rows;
    }

    /** Returns whether the text starts as a dump does. So may hex in long groups. */
    static boolean resembles(String text) {
        return HEADING.matcher(text).lookingAt() || FIRST_ROW.matcher(text).lookingAt();
    }

    static Snapshot read(String text) throws IOException, LiteralException {
        Matcher heading = HEADING.matcher(text);
        int start = heading.lookingAt() ? heading.end() : 0;
        Matcher offset = Pattern.compile("\\s*\\d{" + OD_DIGITS + "}\\s+\\p{XDigit}{2}(\\p{XDigit}?)")
                .matcher(text);
        boolean od = offset.lookingAt();
        Attempts attempts = new Attempts();
        for (int radix : od ? List.of(8, 16, 10) : List.of(16, 10, 8)) {
            attempts.add(() -> new Reading(Syntax.DUMP, "a dump", read(text, start, radix)));
            boolean words = od && !offset.group(1).isEmpty();
            if (!attempts.readings().isEmpty() && !(words && radix == 8)) {
                break;
            }
        }
        if (attempts.readings().size() > 1) {
            throw new LiteralException(
                    "The offsets may be octal (od) or hex (hexdump): dump again with -v", text.indexOf('*'));
        }
        return attempts.orFurthestFault().get(0).bytes();
    }

    private static Snapshot read(String text, int start, int radix) throws IOException, LiteralException {
        try (Spool rows = new Spool()) {
            DumpReader reader = new DumpReader(radix, rows);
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
            rows.write(row.bytes());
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
        byte[] bytes = before.bytes();
        long missing = distance - bytes.length;
        if (starPosition >= 0
                && missing > 0
                && bytes.length > 0
                && (missing % bytes.length == 0 || row.bytes().length == 0)) {
            repeats.add(new Repeat(rows.size(), Snapshot.repeat(bytes, missing)));
        } else if (missing < 0 && before.hasWords() && -missing < before.groupSize() && row.bytes().length == 0) {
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
