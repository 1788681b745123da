package dev.octavo.model.literal.read;

import java.io.IOException;
import java.io.Reader;

/** Walks through text of any length, with a few characters of lookahead. All kinds of space read as a plain one. */
final class Cursor {
    static final int END = -1;

    private final Reader text;
    private final char[] buffer = new char[16 * 1024];
    private long before;
    private int at;
    private int filled;

    Cursor(Reader text) {
        this.text = text;
    }

    /** Returns a plain space for what web pages and word processors put in its place, and for a byte order mark. */
    static char plain(char character) {
        return character > 0x7f && (character == '\ufeff' || Character.getType(character) == Character.SPACE_SEPARATOR)
                ? ' '
                : character;
    }

    static boolean isSpace(int character) {
        return character == ' ' || ('\t' <= character && character <= '\r');
    }

    static boolean isLineEnd(int character) {
        return character == '\n' || character == '\r' || character == END;
    }

    /** Returns how many chars have been passed. */
    long position() {
        return before + at;
    }

    int peek() throws IOException {
        return peek(0);
    }

    int peek(int ahead) throws IOException {
        return at + ahead < filled || fill(ahead) ? buffer[at + ahead] : END;
    }

    int next() throws IOException {
        return at < filled || fill(0) ? buffer[at++] : END;
    }

    boolean isAt(String expected) throws IOException {
        for (int i = 0; i < expected.length(); i++) {
            if (peek(i) != expected.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Passes the text if it comes next, and returns whether it did. */
    boolean take(String expected) throws IOException {
        boolean found = isAt(expected);
        at += found ? expected.length() : 0;
        return found;
    }

    /** As {@link #take}, for text in lower case that may be written in either. */
    boolean takeInAnyCase(String expected) throws IOException {
        for (int i = 0; i < expected.length(); i++) {
            if (Character.toLowerCase(peek(i)) != expected.charAt(i)) {
                return false;
            }
        }
        at += expected.length();
        return true;
    }

    void skipSpace() throws IOException {
        while (isSpace(peek())) {
            at++;
        }
    }

    /** Stops before the line end. */
    void skipLine() throws IOException {
        while (!isLineEnd(peek())) {
            at++;
        }
    }

    LiteralException expected(String what) throws IOException {
        return new LiteralException("Expected " + what + " but found " + LiteralException.show(peek()), position());
    }

    private boolean fill(int ahead) throws IOException {
        System.arraycopy(buffer, at, buffer, 0, filled - at);
        before += at;
        filled -= at;
        at = 0;
        while (filled <= ahead) {
            int count = text.read(buffer, filled, buffer.length - filled);
            if (count < 0) {
                return false;
            }
            for (int end = filled + count; filled < end; filled++) {
                buffer[filled] = plain(buffer[filled]);
            }
        }
        return true;
    }
}
