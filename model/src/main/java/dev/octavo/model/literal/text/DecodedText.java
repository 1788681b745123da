package dev.octavo.model.literal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Bytes as text that an editor can show, with the bytes behind each char. Every line end is a line feed, a control
 * character is its picture, a bad sequence is U+FFFD, and long lines are broken by line feeds that stand for no bytes.
 */
public final class DecodedText {
    /** Text areas lay out a whole paragraph at each key press. */
    static final int LONGEST_LINE = 1000;

    private static final char BAD = '\ufffd';
    private static final char CONTROL_PICTURES = '\u2400';

    private final byte[] bytes;
    private final Charset charset;
    private final StringBuilder text = new StringBuilder();
    private final BitSet bad = new BitSet();
    private final BitSet controls = new BitSet();
    private final Map<String, Integer> lineEnds = new LinkedHashMap<>();
    private int[] starts = new int[64];
    private int column;
    private boolean afterReturn;

    public DecodedText(byte[] bytes, Charset charset) {
        this.bytes = bytes.clone();
        this.charset = charset;
        decode();
    }

    public String text() {
        return text.toString();
    }

    public int length() {
        return text.length();
    }

    /** Returns how many sequences of bytes are not valid in the charset. */
    public int badCount() {
        return bad.cardinality();
    }

    Kind kindAt(int index) {
        return bad.get(index) ? Kind.BAD : controls.get(index) ? Kind.CONTROL : Kind.PLAIN;
    }

    /** Returns where the bytes of a char start. For the length of the text that is the end of the bytes. */
    int byteOffset(int index) {
        return index == text.length() ? bytes.length : starts[index];
    }

    /** Returns the char to which a byte belongs. */
    public int indexAt(long offset) {
        int index = text.length();
        while (index > 0 && byteOffset(index) > offset) {
            index--;
        }
        return index > 0 && index < text.length() && Character.isLowSurrogate(text.charAt(index)) ? index - 1 : index;
    }

    Charset charset() {
        return charset;
    }

    byte[] bytes(int from, int to) {
        return Arrays.copyOfRange(bytes, from, to);
    }

    /** Returns the commonest line end, which new lines get too. */
    String lineEnd() {
        return lineEnds.entrySet().stream()
                .filter(each -> each.getValue() > 0)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("\n");
    }

    /** Returns the char that is shown for one that is not a line end. */
    static char shown(char character) {
        if (character == '\t' || !Character.isISOControl(character)) {
            return character;
        }
        return character < ' ' ? (char) (CONTROL_PICTURES + character) : character == 0x7f ? '\u2421' : '\u00b7';
    }

    /** Gives the decoder room for one character at a time, so that it shows which bytes it took for each. */
    private void decode() {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(2);
        int start = 0;
        while (in.hasRemaining()) {
            CoderResult result = decoder.decode(in, out.clear().limit(1), true);
            if (result.isOverflow() && out.position() == 0) {
                result = decoder.decode(in, out.clear(), true);
            }
            if (out.position() > 0) {
                addCharacter(out.flip(), start);
            } else if (result.isError()) {
                // After half a surrogate pair the JDK also gives up on the next unit, which may be good.
                int length = charset.name().startsWith("UTF-16") ? Math.min(2, result.length()) : result.length();
                in.position(in.position() + length);
                addBad(start);
            }
            start = in.position();
        }
        decoder.decode(in, out.clear(), true);
        if (decoder.flush(out).isUnderflow() && out.position() > 0) {
            addCharacter(out.flip(), start);
        }
    }

    private void addCharacter(CharBuffer chars, int start) {
        char first = chars.get(0);
        if (first == '\n' && afterReturn) {
            lineEnds.merge("\r", -1, Integer::sum);
            lineEnds.merge("\r\n", 1, Integer::sum);
        } else if (first == '\n' || first == '\r') {
            lineEnds.merge(String.valueOf(first), 1, Integer::sum);
            append('\n', start);
        } else if (chars.length() == 1 && Character.isSurrogate(first)) {
            addBad(start);
        } else {
            breakLongLine(start);
            controls.set(text.length(), shown(first) != first);
            chars.chars().forEach(character -> append(shown((char) character), start));
        }
        afterReturn = first == '\r';
    }

    private void addBad(int start) {
        breakLongLine(start);
        bad.set(text.length());
        append(BAD, start);
        afterReturn = false;
    }

    private void breakLongLine(int start) {
        if (column >= LONGEST_LINE) {
            append('\n', start);
        }
    }

    private void append(char character, int start) {
        if (text.length() == starts.length) {
            starts = Arrays.copyOf(starts, starts.length * 2);
        }
        starts[text.length()] = start;
        text.append(character);
        column = character == '\n' ? 0 : column + 1;
    }

    /** What a char of the text stands for. */
    public enum Kind {
        PLAIN,
        CONTROL,
        BAD
    }
}
