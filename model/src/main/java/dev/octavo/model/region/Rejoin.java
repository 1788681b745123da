package dev.octavo.model.region;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.io.OutputStream;

/** Splits a range and joins the pieces again in another way. */
public record Rejoin(Split split, Join join) implements Conversion {
    @Override
    public String name() {
        return "Join";
    }

    @Override
    public void write(Snapshot bytes, Range range, OutputStream out, Progress progress) throws IOException {
        byte[] delimiter = join.delimiter().toByteArray();
        PieceReader reader = new PieceReader(bytes, range, progress);
        long[] count = {0};
        split.forEach(bytes, range, reader.progress(), (start, end) -> {
            if (join.standsBefore(count[0]++)) {
                out.write(delimiter);
            }
            reader.copy(start, end, out);
        });
        if (join.standsAfter(count[0])) {
            out.write(delimiter);
        }
    }
}
