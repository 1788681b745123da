package dev.octavo.model.literal.read;

import java.io.ByteArrayOutputStream;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One line of a dump: an offset, groups of digits, and perhaps the same bytes again as text and as notation. */
final class DumpRow {
    private static final Pattern OFFSET = Pattern.compile("\\s*(?:0x)?(\\p{XDigit}{4,16})(:|(?=\\s|$))");

    private static final Pattern MORE_HEX = Pattern.compile("(?:\\p{XDigit}{2})++(?:\\s|$)");

    private static final Pattern BITS = Pattern.compile("(?: (?:[01]{8})++)++");

    /** The offsets of od and hexdump have this many digits, and those of {@code od -A x} one fewer. */
    static final int OD_DIGITS = 7;

    /** The gap between the words of {@code hexdump -x}. A narrower one pads a decimal number. */
    private static final int WIDE_GAP = 4;

    private final String line;
    private final int position;
    private final String offset;
    private final boolean colon;
    private final ByteArrayOutputStream shown = new ByteArrayOutputStream();
    private final ByteArrayOutputStream reversed = new ByteArrayOutputStream();
    private int groupSize;
    private int at;
    private @Nullable ByteOrder evidentOrder;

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
        if (!takeBits()) {
            takeGroups();
            checkText(this.line.substring(at).strip());
        }
    }

    /** Returns the digits of the offset, whose radix only the other rows can tell. */
    String offset() {
        return offset;
    }

    int position() {
        return position;
    }

    /** Returns whether the row is laid out as those of od and hexdump are, whose words are little-endian. */
    boolean isOfOd() {
        return !colon && (offset.length() == OD_DIGITS || offset.length() == OD_DIGITS - 1);
    }

    /** Returns how many zeros may fill up the last word, as they do for {@code od -x}. */
    int mostPadding() {
        return colon ? 0 : groupSize - 1;
    }

    int size() {
        return shown.size();
    }

    /** Returns the bytes, given their order within a group. Refuses an order that the row itself contradicts. */
    byte[] bytes(ByteOrder order) throws LiteralException {
        if (evidentOrder != null && !evidentOrder.equals(order)) {
            throw new LiteralException(
                    order.equals(ByteOrder.BIG_ENDIAN)
                            ? "This row has little-endian words: choose Paste As, or --from xxd-e"
                            : "This row does not have little-endian words",
                    position + Math.min(skip(at, Cursor::isSpace), line.length()));
        }
        return (order.equals(ByteOrder.BIG_ENDIAN) ? shown : reversed).toByteArray();
    }

    /** Takes a row of {@code xxd -b}. Its digits are hex digits too, but its text is an eighth as long, not half. */
    private boolean takeBits() throws LiteralException {
        Matcher bits = BITS.matcher(line).region(at, line.length());
        if (!colon || !bits.lookingAt() || !(bits.hitEnd() || line.startsWith("  ", bits.end()))) {
            return false;
        }
        String digits = bits.group().replace(" ", "");
        String text = line.substring(bits.end()).strip();
        byte[] bytes = new byte[digits.length() / Byte.SIZE];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) Integer.parseInt(digits, i * Byte.SIZE, (i + 1) * Byte.SIZE, 2);
        }
        if (text.equals(asText(bytes))) {
            shown.writeBytes(bytes);
            reversed.writeBytes(bytes);
            return true;
        }
        if (!text.isEmpty() && text.length() <= bytes.length) {
            throw new LiteralException("The text is not that of these binary digits", position + at + 1);
        }
        return false;
    }

    private void takeGroups() throws LiteralException {
        while (true) {
            int start = skip(at, Cursor::isSpace);
            int end = skip(start, HexFormat::isHexDigit);
            if (start == end
                    || (end < line.length() && !Cursor.isSpace(line.charAt(end)))
                    || isTextColumn(start, end)) {
                return;
            }
            checkGroup(start, end - start);
            byte[] group = HexFormat.of().parseHex(line, start, end);
            if (group.length < groupSize && isLastGroup(end)) {
                evidentOrder = start - at > 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            }
            groupSize = Math.max(groupSize, group.length);
            shown.writeBytes(group);
            for (int i = group.length - 1; i >= 0; i--) {
                reversed.write(group[i]);
            }
            at = end;
        }
    }

    private void checkGroup(int start, int digits) throws LiteralException {
        if (digits % 2 != 0) {
            throw new LiteralException(
                    "An odd number of hex digits (" + digits + "): each byte needs two", position + start);
        }
        boolean padded = !colon && offset.length() == OD_DIGITS && start - at > 1 && groupSize == 0;
        if ((padded && (digits == 2 || start - at < WIDE_GAP))
                || (!colon && digits / 2 != (groupSize == 0 ? Integer.highestOneBit(digits / 2) : groupSize))) {
            throw new LiteralException("This group is not a byte or a word in hex", position + start);
        }
    }

    /** Text such as {@code cafe} looks like more hex. Only a wider gap tells, and some layouts have wide gaps too. */
    private boolean isTextColumn(int start, int end) {
        int gap = start - at;
        int digits = end - start;
        if (shown.size() == 0 || gap < 2) {
            return digits % 2 != 0 && isTextOfRow(start);
        }
        boolean betweenHalves = gap == 2 && groupSize == 1 && digits == 2 && shown.size() % 4 == 0;
        boolean betweenWords = isOfOd() && gap == WIDE_GAP && groupSize > 1 && digits == 2 * groupSize;
        boolean rightAligned = colon && gap - 1 + digits == 2 * groupSize && digits % 2 == 0 && isLastGroup(end);
        return !(betweenHalves || betweenWords || rightAligned) || isTextOfRow(start);
    }

    private boolean isLastGroup(int end) {
        return line.startsWith("  ", end);
    }

    private boolean isTextOfRow(int start) {
        return line.substring(start).equals(asText(shown.toByteArray()))
                || line.substring(start).equals(asText(reversed.toByteArray()));
    }

    /** Like {@code xxd -r}, trusts the hex over the text beside it, but refuses what cannot be that text. */
    private void checkText(String rest) throws LiteralException {
        boolean framed = !colon && isFramed(rest);
        if (groupSize > 1) {
            noteOrder(framed ? rest.substring(1, rest.length() - 1).strip() : rest);
        }
        int start = skip(at, Cursor::isSpace);
        if (rest.isEmpty() || framed || isTextOfRow(start)) {
            return;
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

    /** The text may end before the bytes do, since it leaves out the zeros that fill up a word. */
    private void noteOrder(String text) {
        boolean forwards = asText(shown.toByteArray()).startsWith(text);
        if (forwards != asText(reversed.toByteArray()).startsWith(text)) {
            evidentOrder = forwards ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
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
