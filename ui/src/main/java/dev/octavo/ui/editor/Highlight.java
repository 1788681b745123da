package dev.octavo.ui.editor;

import dev.octavo.model.document.Range;

/** Bytes to be picked out in the panes. An empty range is drawn as a bar between two bytes. */
public record Highlight(Range range, Hue hue, Style style) {
    public enum Style {
        /** A faint wash in hex and ASCII, for parts that cover the whole file. */
        TINT,
        /** A wash with an outline, for things to be noticed. */
        BOX,
        UNDERLINE
    }
}
