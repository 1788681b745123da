package dev.octavo.model.bytes;

import java.io.IOException;

/**
 * The {@code #u8"..."} notation in pieces, for programs that show it, take it a key at a time or meet it amid other
 * text. {@link Codec#NOTATION} reads and writes whole literals.
 */
public final class Notation {
    private static final String[] TEXTS = new String[256];

    static {
        for (int value = 0; value < TEXTS.length; value++) {
            boolean plain = Characters.isPrintableAscii(value) && "\"\\|".indexOf(value) < 0;
            TEXTS[value] = plain ? Character.toString(value) : Escapes.of(value);
        }
    }

    private Notation() {}

    /** Returns how a byte from 0 to 255 is written between the quotes: {@code A}, {@code \n} or {@code \x89;}. */
    public static String textOf(int value) {
        return TEXTS[Parts.checkByte(value, 0) & 0xff];
    }

    /**
     * Returns the bytes of text that would stand between the quotes, such as {@code \x89;PNG}.
     *
     * @throws BytestringException if it is wrong, or {@linkplain BytestringException#isIncomplete incomplete} as
     *     {@code \x8} is
     */
    public static Bytestring decodeContent(CharSequence content) {
        Cursor text = Cursor.of(content);
        return InMemory.collect(bytes -> {
            NotationSyntax.readContent(text, bytes);
            if (text.peek() != Cursor.END) {
                throw new BytestringException("A quote inside the notation is written \\\"", text.position());
            }
        });
    }

    /**
     * Reads the literal that starts at the port's next byte, and leaves the port just past its closing quote.
     *
     * @throws BytestringException if there is none
     */
    public static Bytestring read(InputPort port) throws IOException {
        port.cursor().expect(NotationSyntax.PREFIX);
        return readAfterPrefix(port);
    }

    /** Reads as {@link #read} does, from a port whose {@code #u8} has been read already. */
    public static Bytestring readAfterPrefix(InputPort port) throws IOException {
        Cursor text = port.cursor();
        if (!text.take('"')) {
            throw text.expected("an opening quote");
        }
        return Sink.collect(bytes -> NotationSyntax.readThroughQuote(text, bytes));
    }
}
