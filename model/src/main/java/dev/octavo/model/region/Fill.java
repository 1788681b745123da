package dev.octavo.model.region;

import dev.octavo.model.bytes.Bytestring;
import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.InputException;

/** Overwrites a range with a repeated pattern, of which the last round may be cut short. */
public record Fill(Bytestring pattern) implements Operation {
    public Fill {
        checkPattern(pattern);
    }

    static void checkPattern(Bytestring pattern) {
        if (pattern.isEmpty()) {
            throw new InputException("Give at least one byte to repeat");
        }
    }

    @Override
    public Edit edit(Snapshot bytes, Range range, Progress progress) {
        return Edit.replace("Fill", range, Snapshot.repeat(pattern.toByteArray(), range.length()));
    }
}
