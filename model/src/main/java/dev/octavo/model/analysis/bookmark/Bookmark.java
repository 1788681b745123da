package dev.octavo.model.analysis.bookmark;

import dev.octavo.model.document.Range;

/** A range that the user has named. The name and note are any text, and may be empty. */
public record Bookmark(Range range, String name, Colour colour, String note) {
    /** The theme decides the exact shade. */
    public enum Colour {
        GREEN,
        YELLOW,
        BLUE,
        PURPLE,
        RED,
        ORANGE
    }

    public Bookmark at(Range other) {
        return new Bookmark(other, name, colour, note);
    }
}
