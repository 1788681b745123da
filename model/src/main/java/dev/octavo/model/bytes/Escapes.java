package dev.octavo.model.bytes;

import java.io.IOException;

/** The backslash escapes that the notation, strings and symbols share. */
final class Escapes {
    /** What {@link #read} gives for a line continuation. */
    static final int NOTHING = -1;

    private static final String LETTERS = "abtnr\"\\|";
    private static final String MEANINGS = "\u0007\b\t\n\r\"\\|";

    private Escapes() {}

    /** Returns the escape for a code point: a letter if it has one, else at least two hex digits. */
    static String of(int c) {
        int mnemonic = MEANINGS.indexOf(c);
        if (mnemonic >= 0) {
            return new String(new char[] {'\\', LETTERS.charAt(mnemonic)});
        }
        return (c < 0x10 ? "\\x0" : "\\x").concat(Integer.toHexString(c)).concat(";");
    }

    /** Reads the escape whose backslash is next, and returns its value, from 0 to {@code largest}, or NOTHING. */
    static int read(Cursor text, int largest) throws IOException {
        long start = text.position();
        text.skip(1);
        if (text.take('x')) {
            return readHex(text, largest, start);
        }
        int mnemonic = LETTERS.indexOf(text.peek());
        if (mnemonic >= 0) {
            text.skip(1);
            return MEANINGS.charAt(mnemonic);
        }
        readContinuation(text, start);
        return NOTHING;
    }

    private static int readHex(Cursor text, int largest, long start) throws IOException {
        int digit = Characters.hexValue(text.peek());
        if (digit < 0) {
            throw text.expected("a hex digit after \\x", start);
        }
        int value = 0;
        for (; digit >= 0; digit = Characters.hexValue(text.peek())) {
            value = value * 16 + digit;
            if (value > largest) {
                throw new BytestringException("An escape here can be at most " + of(largest), start);
            }
            text.skip(1);
        }
        if (!text.take(';')) {
            throw text.expected("';' to end the \\x escape", start);
        }
        return value;
    }

    private static void readContinuation(Cursor text, long start) throws IOException {
        boolean spaced = skipSpaces(text);
        boolean carriageReturn = text.take('\r');
        if (!text.take('\n') && !carriageReturn) {
            throw text.expected(
                    spaced ? "a line break after \\ and space" : "one of a b t n r x \" \\ | after \\", start);
        }
        skipSpaces(text);
    }

    private static boolean skipSpaces(Cursor text) throws IOException {
        boolean any = false;
        while (text.take(' ') || text.take('\t')) {
            any = true;
        }
        return any;
    }
}
