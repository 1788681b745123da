package dev.octavo.model.bytes;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the tokens that run up to a delimiter mean: integers, booleans, characters and bare symbols. */
final class Atoms {
    private static final List<String> CHARACTER_NAMES =
            List.of("alarm", "backspace", "delete", "escape", "newline", "null", "return", "space", "tab");
    private static final String NAMED_CHARACTERS = "\u0007\b\u007f\u001b\n\0\r \t";

    private static final String INITIAL = "a-zA-Z!$%&*/:<=>?^_~\\x{a1}-\\x{10ffff}";
    private static final String AFTER_SIGN = INITIAL + "+@\\-";
    private static final Pattern IDENTIFIER = Pattern.compile(
            "[+-]|([" + INITIAL + "]|[+-][" + AFTER_SIGN + "]|[+-]?\\.[." + AFTER_SIGN + "])[0-9." + AFTER_SIGN + "]*");

    /** These fit the identifier's pattern, but Scheme reads them as numbers. */
    private static final Pattern NUMBER_IN_DISGUISE = Pattern.compile("(?i)[+-](i|(inf|nan)\\.0.*)");

    private static final Pattern HEX_CHARACTER = Pattern.compile("x0*[0-9a-fA-F]{1,6}");
    private static final int QUOTED_LENGTH = 24;

    private Atoms() {}

    static Datum parse(String token, long position) {
        if (token.startsWith("#\\")) {
            return parseCharacter(token, position);
        }
        return switch (token.toLowerCase(Locale.ROOT)) {
            case "#t", "#true" -> new Datum.Bool(true);
            case "#f", "#false" -> new Datum.Bool(false);
            case "." -> throw new BytestringException("Dotted pairs are not supported", position);
            default ->
                isIdentifier(token)
                        ? new Datum.Symbol(token)
                        : new Datum.Int(parseInteger(token, "an integer, a boolean or a symbol", position));
        };
    }

    /** Returns the integer, or throws an error that says what was {@code expected}. */
    static BigInteger parseInteger(String token, String expected, long position) {
        boolean prefixed = token.length() > 2 && token.charAt(0) == '#';
        int radix = prefixed ? radixOf(token.charAt(1)) : 10;
        String number = prefixed ? token.substring(2) : token;
        String digits = number.startsWith("+") || number.startsWith("-") ? number.substring(1) : number;
        if (digits.isEmpty() || !digits.chars().map(Characters::hexValue).allMatch(d -> d >= 0 && d < radix)) {
            throw new BytestringException("Expected " + expected + ", found " + quote(token), position);
        }
        return new BigInteger(number, radix);
    }

    static boolean isIdentifier(String name) {
        return IDENTIFIER.matcher(name).matches()
                && !NUMBER_IN_DISGUISE.matcher(name).matches();
    }

    static Optional<String> nameOf(int character) {
        int index = NAMED_CHARACTERS.indexOf(character);
        return index < 0 ? Optional.empty() : Optional.of(CHARACTER_NAMES.get(index));
    }

    /** Returns the start of a token in a form that is safe in a message. */
    static String quote(String token) {
        StringBuilder shown = new StringBuilder("'");
        token.codePoints()
                .limit(QUOTED_LENGTH)
                .forEach(c -> shown.append(Characters.isPrintableAscii(c) ? Character.toString(c) : Escapes.of(c)));
        return shown + (token.codePointCount(0, token.length()) > QUOTED_LENGTH ? "...'" : "'");
    }

    private static Datum parseCharacter(String token, long position) {
        String name = token.substring(2);
        if (name.codePointCount(0, name.length()) == 1) {
            return new Datum.Char(name.codePointAt(0));
        }
        if (CHARACTER_NAMES.contains(name)) {
            return new Datum.Char(NAMED_CHARACTERS.charAt(CHARACTER_NAMES.indexOf(name)));
        }
        if (HEX_CHARACTER.matcher(name).matches()) {
            return new Datum.Char(Characters.checkScalarValue(Integer.parseInt(name.substring(1), 16), position));
        }
        throw new BytestringException("No character is called " + quote(token), position);
    }

    /** Returns 0, in which nothing is a digit, for an unknown letter. */
    private static int radixOf(char letter) {
        return switch (Characters.toLowerAscii(letter)) {
            case 'b' -> 2;
            case 'o' -> 8;
            case 'd' -> 10;
            case 'x' -> 16;
            default -> 0;
        };
    }
}
