package dev.octavo.model.region;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Replacement;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.ByteSet;
import java.io.IOException;
import java.util.List;

/** Removes the bytes of a set from the ends of a range. It reads little more than it removes. */
public record Trim(Side side, ByteSet unwanted) implements Operation {
    @Override
    public Edit edit(Snapshot bytes, Range range, Progress progress) throws IOException {
        SetScan scan = new SetScan(bytes, unwanted);
        long start = side == Side.RIGHT
                ? range.start()
                : scan.leadingRun(range, progress).end();
        Range rest = new Range(start, range.end());
        long end = side == Side.LEFT
                ? range.end()
                : scan.trailingRun(rest, progress).start();
        List<Replacement> cuts = List.of(
                new Replacement(new Range(range.start(), start), Snapshot.EMPTY),
                new Replacement(new Range(end, range.end()), Snapshot.EMPTY));
        return new Edit("Trim", cuts, Range.ofLength(range.start(), end - start));
    }
}
