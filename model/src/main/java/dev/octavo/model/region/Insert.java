package dev.octavo.model.region;

import dev.octavo.model.bytes.Bytestring;
import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.InputException;

/** Puts {@code count} bytes of a repeated pattern in front of a range, and selects them. */
public record Insert(long count, Bytestring pattern) implements Operation {
    public Insert {
        Fill.checkPattern(pattern);
    }

    @Override
    public Edit edit(Snapshot bytes, Range range, Progress progress) {
        return edit("Insert Bytes", bytes, range);
    }

    Edit edit(String name, Snapshot bytes, Range range) {
        if (count > Long.MAX_VALUE - bytes.size()) {
            throw new InputException("The result would be too large: sizes end below 8 EiB");
        }
        return Edit.replace(name, Range.at(range.start()), Snapshot.repeat(pattern.toByteArray(), count));
    }
}
