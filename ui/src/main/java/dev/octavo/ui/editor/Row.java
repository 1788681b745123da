package dev.octavo.ui.editor;

import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The bytes of one row as they were read, with their places in each pane. */
final class Row {
    private final Range range;
    private final byte[] bytes;
    private final boolean readable;
    private final Map<Pane, RowGeometry.Cells> cells = new EnumMap<>(Pane.class);

    private Row(Range range, byte[] bytes, boolean readable, RowGeometry geometry) {
        this.range = range;
        this.bytes = bytes;
        this.readable = readable;
        for (Pane pane : geometry.panes()) {
            cells.put(pane, geometry.cells(pane, bytes));
        }
    }

    /** Reads the rows in view, at one go if it can. A row that cannot be read says so rather than show other bytes. */
    static List<Row> inView(Snapshot snapshot, Viewport viewport, RowGeometry geometry) {
        Range all = viewport.range(snapshot.size());
        Snapshot source = snapshot.slice(all);
        try {
            source = Snapshot.of(source.toByteArray());
        } catch (IOException someRowsFail) {
            // Each row is tried on its own below.
        }
        long count = Math.min(viewport.rows() + 1, viewport.rowsIn(snapshot.size()) - viewport.topRow());
        List<Row> rows = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            Range within = Range.ofLength(i * viewport.bytesPerRow(), viewport.bytesPerRow());
            rows.add(read(source, within.clampTo(source.range()), all.start(), geometry));
        }
        return rows;
    }

    private static Row read(Snapshot source, Range within, long origin, RowGeometry geometry) {
        try {
            return new Row(within.shift(origin), source.read(within), true, geometry);
        } catch (IOException unreadable) {
            byte[] unknown = new byte[(int) within.length()];
            Arrays.fill(unknown, (byte) '?');
            return new Row(within.shift(origin), unknown, false, geometry);
        }
    }

    Range range() {
        return range;
    }

    int length() {
        return bytes.length;
    }

    boolean isReadable() {
        return readable;
    }

    int value(int index) {
        return bytes[index] & 0xff;
    }

    RowGeometry.Cells cells(Pane pane) {
        return Objects.requireNonNull(cells.get(pane));
    }
}
