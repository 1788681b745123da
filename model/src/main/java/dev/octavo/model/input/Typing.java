package dev.octavo.model.input;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;

/**
 * What a key does to the bytes at a caret or selection. Overwriting starts at the selection's start and changes the
 * length only by running past the end; inserting replaces the selection.
 *
 * @param lowNibble whether a bare caret stands on its byte's second hex digit
 */
public record Typing(Snapshot bytes, Range selection, boolean lowNibble, boolean inserting) {
    /** An edit that leaves a bare caret, and which digit of its byte that stands on. */
    public record Stroke(Edit edit, boolean lowNibble) {}

    public Stroke enter(byte[] typed) {
        return put(inserting ? selection : covering(typed.length), typed, typed.length, false);
    }

    /** Enters half a byte. When inserting, the first digit makes a new byte and the second completes it. */
    public Stroke enterDigit(int digit) throws IOException {
        Range under = covering(1);
        boolean second = lowNibble && !under.isEmpty();
        boolean fresh = under.isEmpty() || (inserting && !second);
        int old = fresh ? 0 : bytes.byteAt(under.start());
        int value = second ? (old & 0xf0) | digit : (digit << 4) | (old & 0x0f);
        return put(fresh ? selection : under, new byte[] {(byte) value}, second ? 1 : 0, !second);
    }

    /** Deletes the selection, or the byte under the caret. */
    public Stroke delete() {
        return remove(selection.isEmpty() ? covering(1) : selection);
    }

    /** Deletes the selection, the half-typed byte, or the byte before the caret. */
    public Stroke backspace() {
        return !selection.isEmpty() || lowNibble
                ? delete()
                : remove(new Range(Math.max(0, selection.start() - 1), selection.start()));
    }

    private Range covering(int length) {
        return Range.ofLength(selection.start(), Math.min(length, bytes.size() - selection.start()));
    }

    private static Stroke put(Range range, byte[] typed, int advance, boolean toLowNibble) {
        Edit edit = Edit.replace("Typing", range, Snapshot.of(typed));
        return new Stroke(edit.selecting(Range.at(range.start() + advance)), toLowNibble);
    }

    private static Stroke remove(Range range) {
        return new Stroke(Edit.replace("Delete", range, Snapshot.EMPTY), false);
    }
}
