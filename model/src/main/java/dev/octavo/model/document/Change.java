package dev.octavo.model.document;

import java.util.List;

/**
 * What happened to a document's bytes, for those who keep offsets into it.
 *
 * @param step names the undo step: an edit, the typing that extends it, its undo and its redo all give the same number
 * @param splices in the order they were made, each in the offsets that the one before it left
 */
public record Change(Kind kind, long step, List<Splice> splices) {
    public enum Kind {
        EDIT,
        UNDO,
        REDO,
        /** Other bytes were loaded and the history forgotten. */
        RESET
    }

    /** Returns where the byte at an offset went. */
    public long move(long offset) {
        long moved = offset;
        for (Splice splice : splices) {
            moved = splice.move(moved);
        }
        return moved;
    }
}
