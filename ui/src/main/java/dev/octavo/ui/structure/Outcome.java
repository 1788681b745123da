package dev.octavo.ui.structure;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.format.Formats;
import dev.octavo.model.format.Signatures;
import dev.octavo.model.format.tree.Structure;
import java.io.IOException;
import java.util.Optional;

/** What is known of the structure of the file in front. */
sealed interface Outcome {
    Outcome PENDING = new Pending();

    /** Nothing yet. */
    record Pending() implements Outcome {}

    record Known(Structure structure) implements Outcome {}

    /** The bytes are of no format that can be read, though their signature may have a name. */
    record Unknown(Optional<String> signature) implements Outcome {}

    /** Reading failed or was cancelled. */
    record Stopped(String reason) implements Outcome {}

    static Outcome read(Snapshot bytes, long start, Progress progress) throws IOException {
        Range range = new Range(start, bytes.size());
        Optional<Structure> structure = Formats.read(bytes, range, progress);
        return structure.isPresent() ? new Known(structure.get()) : new Unknown(Signatures.name(bytes, range));
    }
}
