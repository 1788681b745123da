package dev.octavo.ui.editor;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/**
 * One line of coloured characters. Drawing costs by the string more than by the character, so each colour is drawn
 * as one string with blanks where the other colours stand.
 */
final class Line {
    /** This many blanks cost more to lay out than a string of its own does. */
    private static final int LONG_GAP = 30;

    private final int columns;
    private final Map<Ink, char[]> strokes = new EnumMap<>(Ink.class);

    Line(int columns) {
        this.columns = columns;
    }

    void put(int column, char character, Ink ink) {
        strokes.computeIfAbsent(ink, unused -> blanks())[column] = character;
    }

    void put(int column, String text, Ink ink) {
        for (int i = 0; i < text.length(); i++) {
            put(column + i, text.charAt(i), ink);
        }
    }

    void draw(Sheet sheet, Metrics metrics, Colours colours, double top) {
        strokes.forEach((ink, characters) -> {
            for (int start = skipBlanks(characters, 0); start < columns; ) {
                int end = endOfRun(characters, start);
                String run = new String(characters, start, end - start);
                sheet.write(colours.of(ink), run, metrics.x(start), top + metrics.baseline());
                start = skipBlanks(characters, end);
            }
        });
    }

    private int endOfRun(char[] characters, int start) {
        int end = start + 1;
        for (int next = skipBlanks(characters, end);
                next < columns && next - end < LONG_GAP;
                next = skipBlanks(characters, end)) {
            end = next + 1;
        }
        return end;
    }

    private int skipBlanks(char[] characters, int from) {
        int at = from;
        while (at < columns && characters[at] == ' ') {
            at++;
        }
        return at;
    }

    private char[] blanks() {
        char[] blanks = new char[columns];
        Arrays.fill(blanks, ' ');
        return blanks;
    }
}
