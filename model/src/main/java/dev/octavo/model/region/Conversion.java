package dev.octavo.model.region;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.document.Spool;
import java.io.IOException;
import java.io.OutputStream;
import java.util.OptionalLong;

/** An operation that makes all its bytes anew, in order, so that a preview can stop it early. */
interface Conversion extends Operation {
    /** Returns the name of the undo step. */
    String name();

    void write(Snapshot bytes, Range range, OutputStream out, Progress progress) throws IOException;

    /** Returns the length of the result, if that follows from the length of the range. */
    default OptionalLong resultLength(long length) {
        return OptionalLong.empty();
    }

    @Override
    default Edit edit(Snapshot bytes, Range range, Progress progress) throws IOException {
        try (Spool result = new Spool()) {
            write(bytes, range, result, progress);
            return Edit.replace(name(), range, result.finish());
        }
    }

    @Override
    default Preview preview(Snapshot bytes, Range range, Progress progress) throws IOException {
        LimitedOutput made = LimitedOutput.of(Preview.MOST_MADE, out -> write(bytes, range, out, progress));
        return made.isWhole() ? Preview.of(made.bytes()) : new Preview(made.bytes(), resultLength(range.length()));
    }
}
