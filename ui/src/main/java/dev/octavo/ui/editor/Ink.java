package dev.octavo.ui.editor;

import dev.octavo.model.input.ByteKind;

/** The roles that colours play in the panes. Each theme's style sheet defines them as {@code -ink-zero} and so on. */
public enum Ink {
    PAPER,
    RULE,
    /** Offsets, headings and the notation's punctuation. */
    FAINT,
    PLAIN,
    ZERO,
    PRINTABLE,
    WHITESPACE,
    CONTROL,
    HIGH,
    EDITED,
    CARET,
    HOVER,
    /** The selection in the pane that has the focus. */
    SELECTION,
    ON_SELECTION,
    /** The selection in the other panes. */
    ECHO;

    public static Ink of(ByteKind kind) {
        return switch (kind) {
            case ZERO -> ZERO;
            case PRINTABLE -> PRINTABLE;
            case WHITESPACE -> WHITESPACE;
            case CONTROL -> CONTROL;
            case HIGH -> HIGH;
        };
    }
}
