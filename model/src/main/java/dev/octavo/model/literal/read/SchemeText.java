package dev.octavo.model.literal.read;

import java.io.IOException;
import java.io.Reader;

/**
 * Pasted text as the strict readers of the library take it: every kind of space is a plain one, and a blank line, which
 * would break a continued string, is spaces. Each char gives one char, so positions hold.
 */
final class SchemeText extends Reader {
    private final Reader text;
    private boolean afterLineEnd;

    SchemeText(Reader text) {
        this.text = text;
    }

    @Override
    public int read(char[] into, int from, int length) throws IOException {
        int count = text.read(into, from, length);
        for (int i = from; i < from + count; i++) {
            if (afterLineEnd || into[i] < ' ' || into[i] > '~') {
                into[i] = tidy(into[i]);
            }
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private char tidy(char given) {
        char character = Cursor.plain(given);
        if (afterLineEnd && Cursor.isSpace(character)) {
            return ' ';
        }
        afterLineEnd = Cursor.isLineEnd(character);
        return character;
    }
}
