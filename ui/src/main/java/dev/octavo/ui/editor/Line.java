package dev.octavo.ui.editor;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/**
 * One line of coloured characters. Drawing costs by the string more than by the character, so each colour is drawn
 * as one string with blanks where the other colours stand.
 */
final class Line {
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
            String text = new String(characters).stripTrailing();
            String stroke = text.stripLeading();
            sheet.write(colours.of(ink), stroke, metrics.x(text.length() - stroke.length()), top + metrics.baseline());
        });
    }

    private char[] blanks() {
        char[] blanks = new char[columns];
        Arrays.fill(blanks, ' ');
        return blanks;
    }
}
