package dev.octavo.model.format.tree;

/** What a part is for, which decides its tint. */
public enum Role {
    /** Signatures and end markers. */
    FRAME,
    HEADER,
    /** How to understand the colours. */
    COLOUR,
    /** Palettes, code tables and directories. */
    TABLE,
    /** Hints on how to show or play the content. */
    DISPLAY,
    /** Text and other metadata. */
    TEXT,
    /** Pixels, samples, archived files. */
    DATA,
    UNKNOWN
}
