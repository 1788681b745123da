package dev.octavo.model.bytes;

import java.io.IOException;
import java.util.Arrays;

/** Base64 with any two symbols as its last digits. The JDK's readers are either too lax or too strict. */
final class Base64Syntax implements Syntax {
    private static final String FIRST_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

    private final Base64Writer writer;
    private final int[] values = new int[256];

    Base64Syntax(String symbols) {
        if (symbols.length() != 2) {
            throw new BytestringException("Base64 needs exactly two symbols", Math.min(2, symbols.length()));
        }
        Arrays.fill(values, -1);
        String digits = FIRST_DIGITS + symbols;
        for (int value = 0; value < digits.length(); value++) {
            char digit = digits.charAt(value);
            if (digit <= ' ' || digit > '~' || digit == '=' || values[digit] >= 0) {
                throw new BytestringException(
                        "Expected an unused ASCII symbol other than '=', found " + Characters.describe(digit),
                        value - FIRST_DIGITS.length());
            }
            values[digit] = value;
        }
        writer = new Base64Writer(digits);
    }

    @Override
    public Encoder begin(Sink text) {
        return (chunk, length) -> writer.write(chunk, length, text);
    }

    @Override
    public void read(Cursor text, Sink bytes) throws IOException {
        text.skipWhiteSpace();
        if (text.peek() == '=') {
            while (text.take('=')) {
                text.skipWhiteSpace();
            }
        } else {
            readPadding(text, readDigits(text, bytes));
        }
        if (text.peek() != Cursor.END) {
            throw text.expected("the end of the base64");
        }
    }

    /** Reads all the digits, and returns how many came after the last whole group. */
    private int readDigits(Cursor text, Sink bytes) throws IOException {
        int digits;
        do {
            readBufferedGroups(text, bytes);
            text.skipWhiteSpace();
            digits = readGroup(text, bytes);
        } while (digits == 4);
        return digits;
    }

    /** Reads groups of four digits for as long as they are whole, unbroken and in the buffer. */
    private void readBufferedGroups(Cursor text, Sink bytes) throws IOException {
        byte[] digits = text.buffer;
        byte[] room = bytes.reserve((text.limit - text.at) / 4 * 3);
        int from = text.at;
        int to = bytes.at;
        for (; from < text.limit - 3; from += 4, to += 3) {
            int group = (values[digits[from] & 0xff] << 18)
                    | (values[digits[from + 1] & 0xff] << 12)
                    | (values[digits[from + 2] & 0xff] << 6)
                    | values[digits[from + 3] & 0xff];
            if (group < 0) {
                break;
            }
            room[to] = (byte) (group >> 16);
            room[to + 1] = (byte) (group >> 8);
            room[to + 2] = (byte) group;
        }
        text.at = from;
        bytes.at = to;
    }

    /** Reads up to four digits, each with the white space after it, and returns how many there were. */
    private int readGroup(Cursor text, Sink bytes) throws IOException {
        long start = text.position();
        int group = 0;
        int digits = 0;
        while (digits < 4 && text.peek() != Cursor.END && text.peek() != '=') {
            int value = values[text.peek()];
            if (value < 0) {
                throw text.expected("a base64 digit");
            }
            group |= value << (18 - 6 * digits);
            digits++;
            text.skip(1);
            text.skipWhiteSpace();
        }
        if (digits == 1) {
            throw new BytestringException(
                    "A last base64 digit on its own is less than a byte", start, text.peek() == Cursor.END);
        }
        for (int i = 1; i < digits; i++) {
            bytes.put(group >> (24 - 8 * i));
        }
        return digits;
    }

    private static void readPadding(Cursor text, int digits) throws IOException {
        if (digits == 0 || text.peek() != '=') {
            return;
        }
        for (int i = digits; i < 4; i++) {
            if (!text.take('=')) {
                throw text.expected("a second '='");
            }
            text.skipWhiteSpace();
        }
    }
}
