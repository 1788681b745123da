package dev.octavo.model.literal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the quoted strings and characters of source code. Text past ASCII becomes UTF-8, except in a byte string. */
final class QuotedReader {
    /** The groups are the prefix, the hashes of a raw Rust string, and the quotes. */
    static final Pattern OPENING = Pattern.compile("((?i:br|rb|b|r)|u8)?((?<=r)#{1,9})?(\"\"\"|'''|[\"'`])");

    private static final Pattern UNICODE =
            Pattern.compile("u\\{(\\p{XDigit}{1,6})}|u(\\p{XDigit}{4})|U(00\\p{XDigit}{6})");
    private static final String MNEMONICS = "abefnrtv\\'\"?/`";
    private static final String MEANINGS = "\007\b\033\f\n\r\t\013\\'\"?/`";

    private final Code code;
    private final String text;
    private final Dialect dialect;
    private OutputStream out = OutputStream.nullOutputStream();
    private boolean asciiOnly;
    private int at;
    private int firstHighEscape = -1;

    QuotedReader(Code code, Dialect dialect) {
        this.code = code;
        this.dialect = dialect;
        text = code.text();
    }

    /** Reads the string at which the code stands. */
    void read(OutputStream into) throws IOException, LiteralException {
        Matcher opening = OPENING.matcher(text).region(code.position(), text.length());
        if (!opening.lookingAt()) {
            throw code.expected("a string");
        }
        String prefix = Objects.requireNonNullElse(opening.group(1), "").toLowerCase(Locale.ROOT);
        // C has no triple quotes: there they are an empty string and the start of another.
        String quotes =
                dialect == Dialect.PYTHON ? opening.group(3) : opening.group(3).substring(0, 1);
        String closing = quotes + Objects.requireNonNullElse(opening.group(2), "");
        boolean multiline = dialect == Dialect.RUST || quotes.length() == 3 || quotes.equals("`");
        if (text.startsWith("R\"(", opening.start())) {
            throw new LiteralException("C++ and Python read this raw string differently", opening.start());
        }
        out = into;
        asciiOnly = prefix.contains("b");
        at = opening.start(3) + quotes.length();
        while (!text.startsWith(closing, at)) {
            if (at == text.length() || (!multiline && Cursor.isLineEnd(text.charAt(at)))) {
                throw new LiteralException("This string is never closed", opening.start());
            }
            if (quotes.equals("`") && (text.charAt(at) == '\\' || text.startsWith("${", at))) {
                throw new LiteralException("Between backticks, Go and JavaScript read this differently", at);
            }
            code.reach(at);
            element(prefix.contains("r"));
        }
        code.moveTo(at + closing.length());
    }

    /** Refuses what was read so far if it had an escape past 0x7F, which in text is a character rather than a byte. */
    void requireText() throws LiteralException {
        if (firstHighEscape >= 0) {
            throw new LiteralException("In text that is then encoded, this escape is not one byte", firstHighEscape);
        }
    }

    private void element(boolean raw) throws IOException, LiteralException {
        if (text.charAt(at) != '\\' || at + 1 == text.length()) {
            character();
        } else if (!raw) {
            escape();
        } else {
            character();
            if (dialect == Dialect.PYTHON) {
                character(); // Even in a raw string, a backslash keeps a quote from closing it.
            }
        }
    }

    private void character() throws IOException, LiteralException {
        int start = at;
        if (skipLineEnd()) {
            out.write('\n');
        } else {
            int character = text.codePointAt(at);
            at += Character.charCount(character);
            write(character, start);
        }
    }

    private void escape() throws IOException, LiteralException {
        int start = at++;
        char letter = text.charAt(at);
        if (skipLineEnd()) {
            while (dialect == Dialect.RUST && at < text.length() && Cursor.isSpace(text.charAt(at))) {
                at++;
            }
        } else if (letter == 'x') {
            at++;
            number(start, 16, dialect == Dialect.C ? 1 : 2, dialect == Dialect.C ? Integer.MAX_VALUE : 2);
        } else if (dialect == Dialect.RUST ? letter == '0' : '0' <= letter && letter <= '7') {
            number(start, 8, 1, dialect == Dialect.RUST ? 1 : 3);
        } else if ((letter == 'u' || letter == 'U') && !asciiOnly) {
            write(unicode(start), start);
        } else if (MNEMONICS.indexOf(letter) >= 0 && !(asciiOnly && "e?/`".indexOf(letter) >= 0)) {
            out.write(MEANINGS.charAt(MNEMONICS.indexOf(letter)));
            at++;
        } else {
            throw new LiteralException("No escape starts with " + LiteralException.show(letter) + " here", start);
        }
    }

    private void number(int start, int radix, int fewest, int most) throws IOException, LiteralException {
        int value = 0;
        int digits = 0;
        for (; digits < most && digitHere() < radix; digits++, at++) {
            value = Math.min(256, value * radix + digitHere());
        }
        if (digits < fewest) {
            throw new LiteralException("This escape needs two hex digits", start);
        }
        if (value > 255) {
            throw new LiteralException("This escape is too large for a byte", start);
        }
        if (value > 127 && firstHighEscape < 0) {
            firstHighEscape = start;
        }
        out.write(value);
    }

    private int digitHere() {
        return at < text.length() && HexFormat.isHexDigit(text.charAt(at))
                ? HexFormat.fromHexDigit(text.charAt(at))
                : Integer.MAX_VALUE;
    }

    private int unicode(int start) throws LiteralException {
        int first = codeUnit(start);
        if (first > 0xffff || !Character.isHighSurrogate((char) first) || !text.startsWith("\\u", at)) {
            return first;
        }
        at++;
        int second = codeUnit(start);
        return second <= 0xffff && Character.isLowSurrogate((char) second)
                ? Character.toCodePoint((char) first, (char) second)
                : first;
    }

    private int codeUnit(int start) throws LiteralException {
        Matcher escape = UNICODE.matcher(text).region(at, text.length());
        if (!escape.lookingAt()) {
            throw new LiteralException("This Unicode escape is incomplete", start);
        }
        at = escape.end();
        return Integer.parseInt(escape.group().replaceAll("[uU{}]", ""), 16);
    }

    private void write(int character, int start) throws IOException, LiteralException {
        if (character < 0x80) {
            out.write(character);
        } else if (character == 0xfffd && text.charAt(start) != '\\') {
            throw new LiteralException("This character is not valid in the text's encoding", start);
        } else if (asciiOnly) {
            throw new LiteralException(
                    "A byte string holds only ASCII, not " + LiteralException.show(character), start);
        } else if (!Character.isValidCodePoint(character) || Character.getType(character) == Character.SURROGATE) {
            throw new LiteralException(LiteralException.show(character) + " is not a character", start);
        } else {
            out.write(Character.toString(character).getBytes(UTF_8));
        }
    }

    private boolean skipLineEnd() {
        int length = text.startsWith("\r\n", at) ? 2 : Cursor.isLineEnd(text.charAt(at)) ? 1 : 0;
        at += length;
        return length > 0;
    }
}
