package dev.octavo.model.region;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.InputException;
import java.io.IOException;

/**
 * Something to do to a range of bytes, with all its settings. It works in bounded memory. Settings or bytes that it
 * cannot work with throw an {@link InputException}.
 */
public interface Operation {
    /** Returns the one edit that does it and selects the result. */
    Edit edit(Snapshot bytes, Range range, Progress progress) throws IOException;

    /** Returns what would become of the range, or as much of it as is quick to make. */
    default Preview preview(Snapshot bytes, Range range, Progress progress) throws IOException {
        Edit edit = edit(bytes, range, progress);
        return Preview.of(edit.applyTo(bytes).slice(edit.selection()));
    }
}
