package dev.octavo.model.search;

import dev.octavo.model.input.ByteForm;
import dev.octavo.model.input.InputException;
import java.io.ByteArrayOutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Hex as BYTES has it, in which {@code ?} also stands for any digit, and alone for any byte. */
final class WildHex {
    private static final Pattern WORD = Pattern.compile("[^\\s,]+");

    private WildHex() {}

    /** Returns the bytes with one digit for every wildcard. */
    static byte[] parse(String text, char wild) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            try {
                bytes.writeBytes(parseWord(word.group(), wild));
            } catch (InputException fault) {
                throw fault.shift(word.start());
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] parseWord(String word, char wild) {
        String digits = word.equals("?") ? "??" : word;
        if (digits.contains("?") && digits.length() % 2 != 0) {
            throw new InputException(
                    InputException.quote(word) + " has an odd number of digits and wildcards: a byte takes two", 0);
        }
        return ByteForm.HEX.parse(digits.replace('?', wild));
    }
}
