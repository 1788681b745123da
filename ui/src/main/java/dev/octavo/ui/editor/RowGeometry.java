package dev.octavo.ui.editor;

import java.util.List;

/**
 * Where things stand in a row, counted in character cells. It knows nothing of pixels or of the toolkit.
 *
 * @param panes those that show, in order; at least one
 */
record RowGeometry(int bytesPerRow, int offsetDigits, List<Pane> panes) {
    static final int MARGIN = 1;
    static final int GAP = 2;
    static final int GROUP = 8;

    private static final List<Integer> FITTING_WIDTHS = List.of(32, 16, 8);

    /** Returns the geometry with the most bytes per row at which the widest possible row fits. */
    static RowGeometry fitting(int columns, int offsetDigits, List<Pane> panes) {
        return FITTING_WIDTHS.stream()
                .map(width -> new RowGeometry(width, offsetDigits, panes))
                .filter(geometry -> geometry.columns() <= columns || geometry.bytesPerRow == GROUP)
                .findFirst()
                .orElseThrow();
    }

    int columns() {
        Pane last = panes.get(panes.size() - 1);
        return start(last) + width(last) + MARGIN;
    }

    int start(Pane pane) {
        int column = MARGIN + offsetDigits + GAP;
        for (Pane before : panes.subList(0, panes.indexOf(pane))) {
            column += width(before) + GAP;
        }
        return column;
    }

    /** Returns the pane that a column is in or nearest to. The offsets count as the first pane. */
    Pane paneAt(double column) {
        Pane found = panes.get(0);
        for (Pane pane : panes) {
            if (column >= start(pane) - GAP / 2.0) {
                found = pane;
            }
        }
        return found;
    }

    /** Returns where the bytes of one row stand in a pane. */
    Cells cells(Pane pane, byte[] row) {
        int[] starts = new int[row.length + 1];
        int[] ends = new int[row.length + 1];
        int column = start(pane) + (pane == Pane.NOTATION ? Glyphs.NOTATION_OPEN.length() : 0);
        for (int i = 0; i <= row.length; i++) {
            starts[i] = column;
            ends[i] = column + cellWidth(pane, row, i);
            column = ends[i] + (pane == Pane.HEX ? spaceAfter(i) : 0);
        }
        return new Cells(starts, ends);
    }

    private static int cellWidth(Pane pane, byte[] row, int index) {
        return switch (pane) {
            case HEX -> 2;
            case ASCII -> 1;
            case NOTATION ->
                index == row.length ? 1 : Glyphs.notation(row[index] & 0xff).length();
        };
    }

    private static int spaceAfter(int index) {
        return index % GROUP == GROUP - 1 ? 2 : 1;
    }

    private int width(Pane pane) {
        return switch (pane) {
            case HEX -> 3 * bytesPerRow - 1 + (bytesPerRow - 1) / GROUP;
            case ASCII -> Math.max(bytesPerRow, pane.title().length());
            case NOTATION -> Glyphs.NOTATION_OPEN.length() + Glyphs.WIDEST_NOTATION * bytesPerRow + 1;
        };
    }

    /** The columns of each byte of a row in one pane, and last those of the place after the row's final byte. */
    static final class Cells {
        private final int[] starts;
        private final int[] ends;

        private Cells(int[] starts, int[] ends) {
            this.starts = starts;
            this.ends = ends;
        }

        int start(int index) {
            return starts[index];
        }

        int end(int index) {
            return ends[index];
        }

        /** Returns the cell nearest to a column, but none after {@code last}. */
        int indexAt(double column, int last) {
            int index = 0;
            while (index < last && column >= (ends[index] + starts[index + 1]) / 2.0) {
                index++;
            }
            return index;
        }
    }
}
