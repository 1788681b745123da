package dev.octavo.app.cli;

import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;

/**
 * An opened input.
 *
 * @param name the argument that named it; {@link Shell#label} words it for a message
 * @param bytes all of it, whatever the range
 * @param range what {@code --range} chose, or everything
 */
record Source(String name, Snapshot bytes, Range range) {
    /** Returns the bytes in the range. */
    Snapshot selected() {
        return bytes.slice(range);
    }
}
