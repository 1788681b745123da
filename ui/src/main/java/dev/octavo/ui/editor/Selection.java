package dev.octavo.ui.editor;

import dev.octavo.model.document.Range;

/**
 * The bytes between the end that stays and the end that moves. With none between them it is a bare caret, which stands
 * on the byte at its offset, or just past the last one.
 *
 * @param lowNibble whether a bare caret stands on its byte's second hex digit
 */
public record Selection(long anchor, long caret, boolean lowNibble) {
    public static Selection at(long offset) {
        return new Selection(offset, offset, false);
    }

    public static Selection of(Range range) {
        return new Selection(range.start(), range.end(), false);
    }

    /** Returns the selection that takes in two bytes and all between them, with the caret at the second. */
    static Selection spanning(long first, long second, long size) {
        return second >= first
                ? new Selection(first, Math.min(size, second + 1), false)
                : new Selection(Math.min(size, first + 1), second, false);
    }

    public Range range() {
        return Range.between(anchor, caret);
    }

    public boolean isEmpty() {
        return anchor == caret;
    }

    /** Returns the byte that the moving end touches: the one that must stay in view. */
    long lead() {
        return caret > anchor ? caret - 1 : caret;
    }
}
