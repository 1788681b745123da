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
        LimitedOutput head = new LimitedOutput(Preview.MOST_MADE);
        boolean whole = head.collect(out -> write(bytes, range, out, progress));
        Snapshot made = Snapshot.of(head.toByteArray());
        return whole ? Preview.of(made) : new Preview(made, resultLength(range.length()));
    }
}
