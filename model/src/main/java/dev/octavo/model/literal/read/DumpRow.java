package dev.octavo.model.literal.read;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One line of a dump: an offset, groups of hex digits, and perhaps the same bytes again as text and as notation. */
final class DumpRow {
    private static final Pattern OFFSET = Pattern.compile("\\s*(?:0x)?(\\p{XDigit}{4,16})(:|(?=\\s|$))");

    private static final Pattern MORE_HEX = Pattern.compile("(?:\\p{XDigit}{2})++(?:\\s|$)");

    private final String line;
    private final int position;
    private final String offset;
    private final boolean colon;
    private final ByteArrayOutputStream shown = new ByteArrayOutputStream();
    private int groupSize;
    private int at;
    private boolean littleEndian;

    /** The position is that of the line in the whole text. */
    DumpRow(String line, int position) throws LiteralException {
        this.line = line.stripTrailing();
        this.position = position;
        Matcher start = OFFSET.matcher(this.line);
        if (!start.lookingAt()) {
            throw new LiteralException("Expected the offset of a row of the dump", position);
        }
        offset = start.group(1);
        colon = !start.group(2).isEmpty();
        at = start.end();
        while (takeGroup()) {
            littleEndian = groupSize > 1 && !colon;
        }
        checkText(this.line.substring(at).strip());
    }

    /** Returns the digits of the offset, whose radix only the other rows can tell. */
    String offset() {
        return offset;
    }

    int position() {
        return position;
    }

    /** Returns whether the groups are words, as from {@code od -x}, of which the last may be padded with zeros. */
    boolean hasWords() {
        return littleEndian;
    }

    int groupSize() {
        return groupSize;
    }

    byte[] bytes() {
        return littleEndian ? swapped() : shown.toByteArray();
    }

    private boolean takeGroup() throws LiteralException {
        int start = skip(at, Cursor::isSpace);
        int end = skip(start, HexFormat::isHexDigit);
        int digits = end - start;
        if (digits == 0 || (end < line.length() && !Cursor.isSpace(line.charAt(end))) || isTextColumn(start, digits)) {
            return false;
        }
        if (digits % 2 != 0) {
            throw new LiteralException(
                    "An odd number of hex digits (" + digits + "): each byte needs two", position + start);
        }
        if (!colon && digits / 2 != (groupSize == 0 ? Integer.highestOneBit(digits / 2) : groupSize)) {
            throw new LiteralException("This group is not a byte or a word in hex", position + start);
        }
        groupSize = Math.max(groupSize, digits / 2);
        shown.writeBytes(HexFormat.of().parseHex(line, start, end));
        at = end;
        return true;
    }

    /** Text such as {@code cafe} looks like more hex. Only a wider gap tells, which also parts the halves of a row. */
    private boolean isTextColumn(int start, int digits) {
        int gap = start - at;
        if (shown.size() == 0 || gap < 2) {
            return digits % 2 != 0 && isTextOfRow(start);
        }
        boolean betweenHalves = gap == 2 && groupSize == 1 && digits == 2 && shown.size() % 4 == 0;
        return !betweenHalves || isTextOfRow(start);
    }

    private boolean isTextOfRow(int start) {
        return line.substring(start).equals(asText(shown.toByteArray()));
    }

    /** Like {@code xxd -r}, trusts the hex over the text beside it, but refuses what cannot be that text. */
    private void checkText(String rest) throws LiteralException {
        String expected = asText(shown.toByteArray());
        if (rest.isEmpty() || rest.equals(expected) || (!colon && isFramed(rest))) {
            return;
        }
        int start = skip(at, Cursor::isSpace);
        if (groupSize > 1 && rest.equals(asText(swapped()))) {
            if (littleEndian) {
                return;
            }
            throw new LiteralException(
                    "The text shows that the groups are little-endian words: dump again without -e", position + start);
        }
        if (groupSize == 4 && line.substring(line.indexOf(':') + 1, at).matches("[01 ]+")) {
            throw new LiteralException(
                    "The text shows that the groups are binary: dump again without -b", position + start);
        }
        if (start - at < 2
                || rest.length() > shown.size()
                || MORE_HEX.matcher(rest).lookingAt()) {
            int fault = skip(start, HexFormat::isHexDigit);
            throw new LiteralException(
                    "This is neither hex nor the text of the row's bytes",
                    position + (fault < line.length() ? fault : start));
        }
    }

    private boolean isFramed(String rest) {
        int longest = shown.size() + 2;
        int notation = rest.indexOf("#u8\"", Math.min(longest, rest.length()));
        String text = notation < 0 || !rest.endsWith("\"")
                ? rest
                : rest.substring(0, notation).strip();
        return text.length() <= longest && (text.matches("\\|.*\\|") || text.matches(">.*<"));
    }

    private byte[] swapped() {
        byte[] bytes = shown.toByteArray();
        byte[] swapped = new byte[bytes.length];
        for (int start = 0; start < bytes.length; start += groupSize) {
            int end = Math.min(start + groupSize, bytes.length);
            for (int i = start; i < end; i++) {
                swapped[i] = bytes[start + end - 1 - i];
            }
        }
        return swapped;
    }

    private static String asText(byte[] bytes) {
        StringBuilder text = new StringBuilder(bytes.length);
        for (byte value : bytes) {
            text.append(' ' <= value && value <= '~' ? (char) value : '.');
        }
        return text.toString().strip();
    }

    private int skip(int from, IntPredicate wanted) {
        int end = from;
        while (end < line.length() && wanted.test(line.charAt(end))) {
            end++;
        }
        return end;
    }
}
