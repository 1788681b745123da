package dev.octavo.ui.editor;

import dev.octavo.model.document.Range;
import java.util.BitSet;
import java.util.List;

/**
 * All that one painting shows. Clicks are read against a frame too, so they land where things are painted.
 *
 * @param rows at least one
 * @param edited for each byte of the rows, whether it is new since the last save
 * @param hover the offset under the mouse, or -1
 * @param pending an escape that is still being typed
 * @param scrollX how many pixels the view is scrolled sideways
 */
record Frame(
        Metrics metrics,
        RowGeometry geometry,
        List<Row> rows,
        BitSet edited,
        List<Highlight> highlights,
        Selection selection,
        Pane pane,
        boolean focused,
        boolean inserting,
        long hover,
        String pending,
        double scrollX) {

    /** What lies under a point. */
    record Hit(long offset, boolean lowNibble, boolean onByte) {}

    Range range() {
        return new Range(
                rows.get(0).range().start(), rows.get(rows.size() - 1).range().end());
    }

    boolean isEdited(long offset) {
        return edited.get((int) (offset - rows.get(0).range().start()));
    }

    /** Returns the number of the row that an offset is in, counted from the top, or -1 if it is out of view. */
    int rowOf(long offset) {
        long row = Math.floorDiv(offset - range().start(), geometry.bytesPerRow());
        return row >= 0 && row < rows.size() ? (int) row : -1;
    }

    Pane paneAt(double x) {
        return geometry.paneAt(columnAt(x));
    }

    /** Returns the place in a pane that is nearest to a point. Anywhere below the last row is the end of that row. */
    Hit hit(Pane in, double x, double y) {
        int number = (int) Math.floor((y - metrics.headingHeight()) / metrics.rowHeight());
        Row row = rows.get(Math.max(0, Math.min(rows.size() - 1, number)));
        double column = number < rows.size() ? columnAt(x) : Double.MAX_VALUE;
        RowGeometry.Cells cells = row.cells(in);
        int index = cells.indexAt(column, Math.min(row.length(), geometry.bytesPerRow() - 1));
        boolean isByte = index < row.length();
        boolean over = number >= 0 && column >= cells.start(index) - 0.5 && column < cells.end(index) + 0.5;
        boolean low = in == Pane.HEX && isByte && column >= cells.start(index) + 1;
        return new Hit(row.range().start() + index, low, isByte && over);
    }

    private double columnAt(double x) {
        return (x + scrollX) / metrics.cellWidth();
    }
}
