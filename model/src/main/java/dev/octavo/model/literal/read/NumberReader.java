package dev.octavo.model.literal.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.regex.Pattern;

/** Reads one element of a list in source code: a number in any radix or a character, with its sign and casts. */
final class NumberReader {
    private static final Pattern CAST =
            Pattern.compile("\\(\\s*(?:(?:un)?signed\\s+)?(?:s?byte|char|BYTE|(?:std::)?u?int8_t|[ui]8)\\s*\\)");
    private static final Pattern CONVERSION =
            Pattern.compile("(?:byte|u?int8|UInt8|static_cast<[\\w :]{1,20}>)\\s*\\(|\\(");
    private static final Pattern TRAILING_CAST = Pattern.compile("as\\s+[ui]8\\b|\\.toU?Byte(?:\\(\\))?");
    private static final Pattern SUFFIX = Pattern.compile("_?(?:[ui]8|[uU][yY]?)$");
    private static final int DEEPEST = 256;

    private final Code code;
    private final QuotedReader quoted;
    private final Dialect dialect;
    private boolean decimalOnly = true;

    NumberReader(Code code, QuotedReader quoted, Dialect dialect) {
        this.dialect = dialect;
        this.code = code;
        this.quoted = quoted;
    }

    /** Returns whether every element so far was a number without a prefix. */
    boolean sawOnlyDecimal() {
        return decimalOnly;
    }

    /** Returns a value from -128 to 255. */
    int read() throws IOException, LiteralException {
        int open = 0;
        while (!isAtDigit()) {
            if (code.skip(CAST)) {
                decimalOnly = false;
            } else if (open < DEEPEST && code.skip(CONVERSION)) {
                open++;
            } else {
                break;
            }
        }
        int value = !isAtDigit() && code.isAt(QuotedReader.OPENING) ? character() : number();
        for (; open > 0; open--) {
            code.expect(")");
        }
        if (code.peek() != ',') {
            code.skip(TRAILING_CAST);
        }
        return value;
    }

    private boolean isAtDigit() {
        return '0' <= code.peek() && code.peek() <= '9';
    }

    private int character() throws IOException, LiteralException {
        int start = code.position();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        boolean single = code.peek() == '\'' || code.text().startsWith("b'", start);
        quoted.read(bytes);
        if (!single || bytes.size() != 1) {
            throw new LiteralException("Expected one byte but found a string", start);
        }
        decimalOnly = false;
        return bytes.toByteArray()[0];
    }

    private int number() throws LiteralException {
        int start = code.position();
        boolean negative = code.take("-");
        if (!isAtDigit()) {
            throw code.expected("a number");
        }
        String text = code.text();
        int end = code.position();
        while (end < text.length()
                && text.charAt(end) < 0x80
                && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_')) {
            end++;
        }
        int magnitude = magnitude(text.substring(code.position(), end), start);
        if (magnitude > (negative ? 128 : 255)) {
            throw new LiteralException(
                    brief(text.substring(start, end).replaceAll("\\W+", "-")) + " does not fit in a byte", start);
        }
        code.moveTo(end);
        return negative ? -magnitude : magnitude;
    }

    private int magnitude(String word, int start) throws LiteralException {
        char marker = word.length() > 1 && word.charAt(0) == '0' ? Character.toLowerCase(word.charAt(1)) : ' ';
        int radix = switch (marker) {
            case ' ', 'u', 'i' -> 10;
            case 'x' -> 16;
            case 'b' -> 2;
            case 'o' -> 8;
            default -> dialect == Dialect.RUST ? 10 : 8;
        };
        boolean prefixed = marker == 'x' || marker == 'b' || marker == 'o';
        String digits = word.substring(prefixed ? 2 : 0);
        if (digits.indexOf('u') >= 0 || digits.indexOf('U') >= 0 || digits.indexOf('i') >= 0) {
            digits = SUFFIX.matcher(digits).replaceFirst("");
        }
        decimalOnly &= radix == 10;
        if (radix == 16 && digits.length() > 2 && digits.startsWith("00")) {
            throw new LiteralException(brief(word) + " is wider than a byte", start);
        }
        try {
            return (int) Math.min(256, Long.parseLong(digits.replace("_", ""), radix));
        } catch (NumberFormatException notANumber) {
            throw new LiteralException(brief(word) + " is not " + (radix == 8 ? "an octal number" : "a number"), start);
        }
    }

    private static String brief(String word) {
        return word.length() <= 20 ? word : word.substring(0, 20) + "...";
    }
}
