package dev.octavo.model.bytes;

import java.io.IOException;
import java.util.HexFormat;
import java.util.stream.IntStream;

/** Pairs of hex digits and nothing else. */
final class HexSyntax implements Syntax {
    private static final Spellings PAIRS = new Spellings(value -> HexFormat.of().toHexDigits((byte) value));
    private static final int[] VALUES =
            IntStream.range(0, 256).map(Characters::hexValue).toArray();

    @Override
    public Encoder begin(Sink text) {
        return (chunk, length) -> PAIRS.write(chunk, 0, length, text);
    }

    @Override
    public void read(Cursor text, Sink bytes) throws IOException {
        while (text.peek() != Cursor.END) {
            int high = readDigit(text, "a hex digit");
            bytes.put((high << 4) | readDigit(text, "the second hex digit of a pair"));
            readBufferedPairs(text, bytes);
        }
    }

    private static int readDigit(Cursor text, String description) throws IOException {
        int digit = Characters.hexValue(text.peek());
        if (digit < 0) {
            throw text.expected(description);
        }
        text.skip(1);
        return digit;
    }

    private static void readBufferedPairs(Cursor text, Sink bytes) throws IOException {
        byte[] digits = text.buffer;
        byte[] room = bytes.reserve((text.limit - text.at) / 2);
        int from = text.at;
        int to = bytes.at;
        for (; from < text.limit - 1; from += 2) {
            int value = (VALUES[digits[from] & 0xff] << 4) | VALUES[digits[from + 1] & 0xff];
            if (value < 0) {
                break;
            }
            room[to++] = (byte) value;
        }
        text.at = from;
        bytes.at = to;
    }
}
