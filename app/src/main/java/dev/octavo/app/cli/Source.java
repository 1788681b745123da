package dev.octavo.app.cli;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.storage.Storage;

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

    /** Returns all the bytes, with the content in place of the range. */
    Storage.Content withRangeAs(Storage.Content content, Progress progress) {
        return out -> {
            bytes.slice(0, range.start()).writeTo(out, progress.within(0, bytes.size()));
            content.writeTo(out);
            bytes.slice(range.end(), bytes.size()).writeTo(out, progress.within(range.end(), bytes.size()));
        };
    }
}
