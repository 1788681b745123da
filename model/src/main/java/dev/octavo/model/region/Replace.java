package dev.octavo.model.region;

import dev.octavo.model.bytes.Bytestring;
import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;

/** Puts other bytes, of any length, in place of a range. */
public record Replace(Bytestring replacement) implements Operation {
    @Override
    public Edit edit(Snapshot bytes, Range range, Progress progress) {
        return Edit.replace("Replace", range, Snapshot.of(replacement.toByteArray()));
    }
}
