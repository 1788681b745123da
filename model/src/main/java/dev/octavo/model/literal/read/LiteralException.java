package dev.octavo.model.literal.read;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;

/** Says why text could not be read as bytes, and where. */
public final class LiteralException extends Exception {
    /** The position of a fault in the text as a whole. */
    public static final long NOWHERE = -1;

    private static final long serialVersionUID = 1;

    private final long position;

    /** The reason is a sentence without its full stop; the position counts the chars before the fault. */
    public LiteralException(String reason, long position) {
        super(reason);
        this.position = position;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }

    public long position() {
        return position;
    }

    /** Returns the reason after its place in the text that was read: {@code Line 2, column 7: ...}. */
    public String describe(String text) {
        try {
            return describe(new StringReader(text));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** As {@link #describe(String)}, given the same text again from its start. */
    public String describe(Reader text) throws IOException {
        if (position == NOWHERE) {
            return reason();
        }
        Cursor cursor = new Cursor(text);
        long line = 1;
        long lineStart = 0;
        while (cursor.position() < position && cursor.peek() != Cursor.END) {
            int character = cursor.next();
            if (character == '\n' || (character == '\r' && cursor.peek() != '\n')) {
                line++;
                lineStart = cursor.position();
            }
        }
        return "Line " + line + ", column " + (position - lineStart + 1) + ": " + reason();
    }

    /** Returns a character as a message shows it, which is never as a control character. */
    static String show(int character) {
        if (character == Cursor.END) {
            return "the end of the text";
        }
        return ' ' <= character && character <= '~' ? "'" + (char) character + "'" : String.format("U+%04X", character);
    }
}
