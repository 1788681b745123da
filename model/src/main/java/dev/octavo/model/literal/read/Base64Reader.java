package dev.octavo.model.literal.read;

import dev.octavo.model.bytes.BytestringException;
import dev.octavo.model.bytes.Codec;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads base64 in either alphabet, wrapped or not, alone or in a PEM block or a {@code data:} URI. */
final class Base64Reader {
    private static final Pattern LABEL = Pattern.compile("\\s*+(?:-----BEGIN |(?i:data):(?:; |[\\w/+.;=%-])*+,)");
    private static final Pattern DIGITS = Pattern.compile("\\s*+([\\w+/-]++)[\\w+/\\s-]*+(=?)[=\\s]*+");
    private static final Pattern WORDS = Pattern.compile("\\S[ \\t]++\\S");

    /** No tool wraps base64 more narrowly, and few words are as long. */
    private static final int SHORTEST_LINE = 16;

    private Base64Reader() {}

    static boolean isLabelled(String text) {
        return LABEL.matcher(text).lookingAt();
    }

    static boolean hasOnlyDigits(CharSequence text) {
        return DIGITS.matcher(text).matches();
    }

    /** Returns whether the text is likelier to be base64 than to be words, or hex with a slip in it. */
    static boolean resembles(CharSequence text) {
        Matcher digits = DIGITS.matcher(text);
        if (!digits.matches() || !digits.group(2).isEmpty()) {
            return digits.matches();
        }
        boolean words = digits.end(1) - digits.start(1) < SHORTEST_LINE
                && WORDS.matcher(text).find();
        return !words && !isNearlyHex(text) && endsCleanly(text);
    }

    static void read(Cursor text, OutputStream out) throws IOException, LiteralException {
        text.skipSpace();
        if (text.take("-----BEGIN ")) {
            text.skipLine();
            digits(text, true, out);
            endOfBlock(text);
        } else if (text.takeInAnyCase("data:") && !takeMediaType(text)) {
            percentEncoded(text, out);
        } else {
            digits(text, false, out);
        }
    }

    private static boolean isNearlyHex(CharSequence text) {
        long length = text.chars().filter(each -> !Cursor.isSpace(each)).count();
        long strays = text.chars()
                .filter(each -> !Cursor.isSpace(each) && each != '-' && !HexFormat.isHexDigit(each))
                .count();
        long decimals = text.chars().filter(Character::isDigit).count();
        return strays <= Math.max(1, length / 8) && decimals * 4 >= length;
    }

    /** An encoder leaves the spare bits of the last digit zero; a word seldom does. */
    private static boolean endsCleanly(CharSequence text) {
        String stripped = text.toString().stripTrailing();
        char last = stripped.charAt(stripped.length() - 1);
        return switch ((int) (text.chars().filter(each -> !Cursor.isSpace(each)).count() % 4)) {
            case 0 -> true;
            case 2 -> "AQgw".indexOf(last) >= 0;
            case 3 -> "AEIMQUYcgkosw048".indexOf(last) >= 0;
            default -> stripped.length() > SHORTEST_LINE; // Cut short, as the reader will say.
        };
    }

    private static void digits(Cursor text, boolean inBlock, OutputStream out) throws IOException, LiteralException {
        long start = text.position();
        try {
            Codec.BASE64.decode(new Digits(text, inBlock), out);
        } catch (BytestringException fault) {
            throw new LiteralException(fault.reason(), start + fault.position());
        }
    }

    private static void endOfBlock(Cursor text) throws IOException, LiteralException {
        if (!text.take("-----END ")) {
            throw text.expected("the END line of the PEM block");
        }
        text.skipLine();
        text.skipSpace();
        if (text.peek() != Cursor.END) {
            throw new LiteralException("More follows the PEM block: take one block at a time", text.position());
        }
    }

    /** Passes the comma of a data URI, and returns whether base64 follows. */
    private static boolean takeMediaType(Cursor text) throws IOException, LiteralException {
        while (!text.take(",")) {
            if (text.takeInAnyCase(";base64,") || text.takeInAnyCase("; base64,")) {
                return true;
            }
            if (Cursor.isLineEnd(text.peek())) {
                throw text.expected("the comma of a data: URI");
            }
            text.next();
        }
        return false;
    }

    private static void percentEncoded(Cursor text, OutputStream out) throws IOException, LiteralException {
        while (!Cursor.isSpace(text.peek()) && text.peek() != Cursor.END && text.peek() < 0x80) {
            if (!text.take("%")) {
                out.write(text.next());
            } else if (HexFormat.isHexDigit(text.peek()) && HexFormat.isHexDigit(text.peek(1))) {
                out.write((HexFormat.fromHexDigit(text.next()) << 4) | HexFormat.fromHexDigit(text.next()));
            } else {
                throw text.expected("two hex digits");
            }
        }
        text.skipSpace();
        if (text.peek() != Cursor.END) {
            throw text.expected("the end of the data: URI");
        }
    }

    /** Turns URL-safe digits into standard ones. The first symbol settles the alphabet, so a mixture is refused. */
    private static final class Digits extends Reader {
        private static final String STANDARD = "+/";
        private static final String URL_SAFE = "-_";

        private final Cursor text;
        private final boolean inBlock;
        private String alphabet = "";

        Digits(Cursor text, boolean inBlock) {
            this.text = text;
            this.inBlock = inBlock;
        }

        @Override
        public int read(char[] into, int from, int length) throws IOException {
            int count = 0;
            while (count < length && text.peek() != Cursor.END && !(inBlock && text.peek() == '-')) {
                char digit = (char) text.next();
                into[from + count++] =
                        digit == '+' || digit == '/' || digit == '-' || digit == '_' ? symbol(digit) : digit;
            }
            return count == 0 && length > 0 ? -1 : count;
        }

        private char symbol(char digit) {
            if (alphabet.isEmpty()) {
                alphabet = STANDARD.indexOf(digit) >= 0 ? STANDARD : URL_SAFE;
            }
            int index = alphabet.indexOf(digit);
            return index >= 0 ? STANDARD.charAt(index) : URL_SAFE.charAt(digit == '+' || digit == '-' ? 0 : 1);
        }

        @Override
        public void close() {}
    }
}
