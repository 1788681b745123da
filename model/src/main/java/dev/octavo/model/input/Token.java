package dev.octavo.model.input;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;

/** A stretch of typed text that knows where it began, so that a fault in it is placed in the whole. */
record Token(String text, int start) {
    /** More digits than any 64-bit number needs, and few enough to convert at once. */
    private static final int MOST_DIGITS = 100;

    /** Returns the whole of a text but the white space round it. */
    static Token of(String text) {
        return new Token(text, 0).strip();
    }

    /** Returns the first group of each match. */
    static List<Token> matches(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .map(match -> new Token(match.group(1), match.start(1)))
                .toList();
    }

    Token strip() {
        return new Token(
                text.strip(), start + text.length() - text.stripLeading().length());
    }

    Token from(int index) {
        return new Token(text.substring(index), start + index);
    }

    Token before(int index) {
        return new Token(text.substring(0, index), start);
    }

    Token dropLast(int count) {
        return before(text.length() - count);
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    /** Ignores case, as does {@link #endsWith}. */
    boolean startsWith(String prefix) {
        return text.regionMatches(true, 0, prefix, 0, prefix.length());
    }

    boolean endsWith(String suffix) {
        return text.regionMatches(true, text.length() - suffix.length(), suffix, 0, suffix.length());
    }

    String quoted() {
        return InputException.quote(text);
    }

    InputException fault(String reason) {
        return new InputException(reason, start);
    }

    /** Reads a number without sign: {@code 1024}, {@code 0x400}, {@code #x400} or {@code 400h}. */
    BigInteger natural() {
        if (startsWith("0x") || startsWith("#x")) {
            return from(2).digits(16);
        }
        return endsWith("h") ? dropLast(1).digits(16) : digits(10);
    }

    BigInteger digits(int radix) {
        checkDigits(radix);
        if (text.length() > MOST_DIGITS) {
            throw fault(quoted() + " has too many digits");
        }
        return new BigInteger(text, radix);
    }

    /** Allows ASCII digits alone: the JDK would take a sign, and digits of any script. */
    void checkDigits(int radix) {
        String digit = radix == 16 ? "a hex digit" : "a decimal digit";
        if (isEmpty()) {
            throw fault("Expected " + digit);
        }
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80 || Character.digit(text.charAt(i), radix) < 0) {
                String found = InputException.quote(Character.toString(text.codePointAt(i)));
                String hint = radix == 10 && text.matches("\\p{XDigit}+") ? "; hex starts with 0x" : "";
                throw from(i).fault(found + " is not " + digit + hint);
            }
        }
    }
}
