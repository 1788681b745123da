package dev.octavo.model.region;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.ByteSet;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalLong;

/** The ways to move or extend a selection by a set of bytes. */
public enum SetMove {
    /** To the first byte of the set after the caret, or from the selection's end on. */
    NEXT,
    /** To the last byte of the set before the caret or the selection. */
    PREVIOUS,
    /** Takes in the bytes of the set that follow: the library's span. */
    WHILE,
    /** Takes in the bytes that follow, up to the first of the set or the end: the library's break. */
    UNTIL;

    /** Returns the new selection, which is empty for a bare caret, or nothing if there is nowhere to go. */
    public Optional<Range> apply(Snapshot bytes, Range selection, ByteSet set, Progress progress) throws IOException {
        SetScan scan = new SetScan(bytes, this == UNTIL ? set.negate() : set);
        Range rest = new Range(selection.end(), bytes.size());
        return switch (this) {
            case NEXT -> caretAt(scan.first(new Range(rest.clamp(selection.start() + 1), rest.end()), progress));
            case PREVIOUS -> caretAt(scan.last(new Range(0, selection.start()), progress));
            case WHILE, UNTIL ->
                Optional.of(scan.leadingRun(rest, progress))
                        .filter(run -> !run.isEmpty())
                        .map(run -> new Range(selection.start(), run.end()));
        };
    }

    private static Optional<Range> caretAt(OptionalLong offset) {
        return offset.isPresent() ? Optional.of(Range.at(offset.getAsLong())) : Optional.empty();
    }
}
