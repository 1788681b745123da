package dev.octavo.model.search;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.input.ByteForm;
import dev.octavo.model.input.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The forms of PATTERN: those of BYTES, with wildcards in hex, and regular expressions. */
public sealed interface PatternForm {
    PatternForm HEX = new Bytes(ByteForm.HEX);
    PatternForm TEXT = new Bytes(ByteForm.TEXT);
    PatternForm REGEX = new Regex();

    /** Returns every form, in the order of a drop-down. */
    static List<PatternForm> all() {
        List<PatternForm> all = new ArrayList<>();
        for (ByteForm form : ByteForm.values()) {
            all.add(new Bytes(form));
        }
        all.add(all.indexOf(TEXT) + 1, REGEX);
        return all;
    }

    /** Returns the form that a whole PATTERN text is in: {@link #TEXT} unless it begins as another does. */
    static PatternForm of(String text) {
        return text.startsWith(REGEX.prefix()) ? REGEX : new Bytes(ByteForm.of(text));
    }

    /** Compiles a whole PATTERN text, such as {@code hex:89 ??}, or throws an {@link InputException}. */
    static Finder compilePrefixed(String text, boolean ignoreCase) {
        PatternForm form = of(text);
        return ByteForm.readBody(text, form.prefix(), body -> form.compile(body, ignoreCase));
    }

    String prefix();

    String label();

    /** Returns something that {@link #compile} takes, for an empty field to show. */
    String example();

    /** Returns whether ignoring case makes a difference. It never does for bytes that are not typed as text. */
    boolean hasCase();

    /** Compiles a text in this form, which has no prefix, or throws an {@link InputException}. */
    Finder compile(String body, boolean ignoreCase);

    private static void checkLength(int length) {
        if (length == 0) {
            throw new InputException("The pattern is empty");
        }
        if (length > Finder.LONGEST_PATTERN) {
            throw new InputException("The pattern has " + Quantities.bytes(length) + ", past the limit of "
                    + Quantities.size(Finder.LONGEST_PATTERN) + "; search for a part of it");
        }
    }

    /** A pattern of fixed length. */
    record Bytes(ByteForm form) implements PatternForm {
        @Override
        public String prefix() {
            return form.prefix();
        }

        @Override
        public String label() {
            return form.label();
        }

        @Override
        public String example() {
            return form == ByteForm.HEX ? "89 ?? 4? 47" : form.example();
        }

        @Override
        public boolean hasCase() {
            return form.isText();
        }

        @Override
        public Finder compile(String body, boolean ignoreCase) {
            if (form == ByteForm.HEX) {
                return spanning(WildHex.parse(body, '0'), WildHex.parse(body, 'f'));
            }
            if (ignoreCase && hasCase()) {
                return spanning(
                        form.parse(mapAscii(body, Character::toUpperCase)),
                        form.parse(mapAscii(body, Character::toLowerCase)));
            }
            byte[] bytes = form.parse(body);
            return spanning(bytes, bytes);
        }

        /** Returns a finder for which only the bits count that two extremes of a pattern share. */
        private static Finder spanning(byte[] least, byte[] most) {
            checkLength(least.length);
            byte[] masks = new byte[least.length];
            for (int i = 0; i < masks.length; i++) {
                masks[i] = (byte) ~(least[i] ^ most[i]);
            }
            return new MaskedFinder(new MaskedBytes(least, masks));
        }

        private static String mapAscii(String text, IntUnaryOperator mapping) {
            char[] characters = text.toCharArray();
            for (int i = 0; i < characters.length; i++) {
                characters[i] = characters[i] < 0x80 ? (char) mapping.applyAsInt(characters[i]) : characters[i];
            }
            return new String(characters);
        }
    }

    /** RE2's syntax, over bytes. */
    record Regex() implements PatternForm {
        @Override
        public String prefix() {
            return "regex:";
        }

        @Override
        public String label() {
            return "Regex";
        }

        @Override
        public String example() {
            return "\\x89[A-Z]{3}";
        }

        @Override
        public boolean hasCase() {
            return true;
        }

        @Override
        public Finder compile(String body, boolean ignoreCase) {
            checkLength(body.length());
            return new RegexFinder(body, ignoreCase, RegexFinder.LONGEST_MATCH);
        }
    }
}
