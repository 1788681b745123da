package dev.octavo.model.literal.read;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;

/**
 * Reads hex as people write it: {@code 4142}, {@code 41 42}, {@code 41:42}, {@code 0x41, 0x2}, {@code \x41\x42},
 * {@code 41h}, with comments and in brackets. A group without a prefix needs an even number of digits.
 */
final class HexReader {
    private static final List<String> PREFIXES = List.of("0x", "0X", "\\x", "#x", "$", "%");

    /** A group this long that ends its line between two digits is one run that was wrapped at an odd width. */
    private static final int WRAPPED_RUN = 15;

    private static final String OPENING = "[{(<";
    private static final String CLOSING = "]})>";
    private static final int NONE = -1;

    private final Cursor text;
    private final OutputStream out;
    private int halfByte = NONE;
    private boolean first = true;

    private boolean anyMarked;

    /** What starts every group once it has started one: after an escape, bare digits would be characters. */
    private int escape = NONE;

    private HexReader(Cursor text, OutputStream out) {
        this.text = text;
        this.out = out;
    }

    static void read(Cursor text, OutputStream out) throws IOException, LiteralException {
        HexReader reader = new HexReader(text, out);
        text.skipSpace();
        boolean blank = text.peek() == Cursor.END;
        reader.skipBlanks();
        if (!blank && text.peek() == Cursor.END) {
            throw new LiteralException("The text is nothing but a comment", 0);
        }
        int bracket = OPENING.indexOf(text.peek());
        if (bracket >= 0) {
            text.next();
            text.take("Buffer");
            reader.skipBlanks();
        }
        int end = bracket < 0 ? Cursor.END : CLOSING.charAt(bracket);
        while (text.peek() != end) {
            reader.group();
        }
        text.next();
        reader.skipBlanks();
        if (text.peek() != Cursor.END) {
            throw text.expected("the end of the hex");
        }
    }

    private void group() throws IOException, LiteralException {
        long start = text.position();
        if (escape == NONE && (text.peek() == '\\' || text.peek() == '%')) {
            escape = text.peek();
        }
        if (escape != NONE && text.peek() != escape) {
            throw text.expected(escape == '%' ? "%" : "\\x");
        }
        boolean prefixed = takePrefix();
        if (isAtAssemblerByte()) {
            text.next();
        }
        long digits = digits();
        if (escape != NONE && digits != 2) {
            throw new LiteralException("This escape needs two hex digits", start);
        }
        boolean marked = prefixed || (!Character.isLetterOrDigit(text.peek(1)) && (text.take("h") || text.take("H")));
        // In "db 0x41" the first word is no byte, and in "0010 0x41" it is an offset.
        if (marked && !first && !anyMarked) {
            throw new LiteralException("This number is marked as hex, but what comes before it is not", start);
        }
        anyMarked |= marked;
        if (halfByte != NONE && marked && digits == 1) {
            out.write(halfByte);
        } else if (halfByte != NONE) {
            throw new LiteralException("An odd number of hex digits (" + digits + "): each byte needs two", start);
        }
        halfByte = NONE;
        separator();
        // Several numbers wider than a byte are words, whose byte order the text does not give.
        if (marked && digits > 2 && !(first && text.peek() == Cursor.END)) {
            throw new LiteralException("This number is wider than a byte", start);
        }
        first = false;
    }

    /** Assemblers need a digit to start a number, so they write {@code 0FFh}. */
    private boolean isAtAssemblerByte() throws IOException {
        return text.peek() == '0'
                && (text.peek(3) | 0x20) == 'h'
                && HexFormat.isHexDigit(text.peek(1))
                && HexFormat.isHexDigit(text.peek(2));
    }

    private boolean takePrefix() throws IOException {
        if (HexFormat.isHexDigit(text.peek()) && (text.peek(1) | 0x20) != 'x') {
            return false;
        }
        for (String prefix : PREFIXES) {
            if (text.take(prefix)) {
                return true;
            }
        }
        return false;
    }

    private long digits() throws IOException, LiteralException {
        long count = 0;
        while (HexFormat.isHexDigit(text.peek())) {
            int digit = HexFormat.fromHexDigit(text.next());
            if (halfByte == NONE) {
                halfByte = digit;
            } else {
                out.write((halfByte << 4) | digit);
                halfByte = NONE;
            }
            if (++count >= WRAPPED_RUN && halfByte != NONE && Cursor.isLineEnd(text.peek())) {
                text.skipSpace();
            }
        }
        boolean strayLetter = Character.isLetter(text.peek()) && (text.peek() | 0x20) != 'h';
        if (count == 0 || strayLetter) {
            throw text.expected("a hex digit");
        }
        return count;
    }

    private void separator() throws IOException, LiteralException {
        if (text.peek() == '-' && HexFormat.isHexDigit(text.peek(1))) {
            text.next();
            return;
        }
        skipBlanks();
        if (text.peek() == ',' || text.peek() == ';' || text.peek() == ':') {
            text.next();
            skipBlanks();
        }
    }

    private void skipBlanks() throws IOException, LiteralException {
        text.skipSpace();
        while ((text.peek() == '/' || text.peek() == '#') && skipComment()) {
            text.skipSpace();
        }
    }

    private boolean skipComment() throws IOException, LiteralException {
        // Without the space, base64 such as //8= would pass for a comment.
        if (text.take("// ") || text.take("# ")) {
            text.skipLine();
            return true;
        }
        if (!text.take("/*")) {
            return false;
        }
        while (!text.take("*/")) {
            if (text.next() == Cursor.END) {
                throw text.expected("'*/'");
            }
        }
        return true;
    }
}
