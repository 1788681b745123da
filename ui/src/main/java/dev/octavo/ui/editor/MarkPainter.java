package dev.octavo.ui.editor;

import dev.octavo.model.document.Range;
import java.util.BitSet;
import javafx.scene.paint.Color;

/** Paints all of a frame that is not a character: rules, highlights, the selection and the caret. */
record MarkPainter(Sheet sheet, Colours colours, Frame frame) {
    private static final double STROKE = 2;

    /** The pixels that some bytes of one row take up in one pane. */
    private record Box(Pane pane, double x, double y, double width, double height) {}

    @FunctionalInterface
    private interface Brush {
        void paint(Box box);
    }

    void paintBeneathText(double height) {
        for (Pane pane : frame.geometry().panes()) {
            double x = Math.rint(frame.metrics().x(frame.geometry().start(pane) - RowGeometry.GAP / 2.0));
            sheet.fill(colours.of(Ink.RULE), x, 0, 1, height);
        }
        for (Highlight highlight : frame.highlights()) {
            paint(highlight.range(), box -> wash(highlight, box));
        }
        if (frame.hover() >= 0) {
            paint(Range.ofLength(frame.hover(), 1), box -> fill(colours.of(Ink.HOVER), box));
        }
        Selection selection = frame.selection();
        if (selection.isEmpty()) {
            paintPlace(selection.caret(), box -> fill(selectionColour(box, !frame.inserting()), box));
        } else {
            paint(selection.range(), box -> fill(selectionColour(box, true), box));
        }
    }

    void paintAboveText() {
        frame.highlights().forEach(this::paintEdges);
        BitSet edited = frame.edited();
        for (int start = edited.nextSetBit(0); start >= 0; start = edited.nextSetBit(edited.nextClearBit(start))) {
            Range run = new Range(start, edited.nextClearBit(start));
            paint(run.shift(frame.range().start()), box -> underline(colours.of(Ink.EDITED), box, 1));
        }
        if (frame.focused()) {
            paintCaret();
        }
    }

    /** The notation pane gets no tints, as its rows of uneven length would make them ragged. */
    private void wash(Highlight highlight, Box box) {
        Highlight.Style style = highlight.style();
        if (style == Highlight.Style.BOX || (style == Highlight.Style.TINT && box.pane() != Pane.NOTATION)) {
            fill(colours.wash(highlight.hue()), box);
        }
    }

    private Color selectionColour(Box box, boolean strong) {
        return colours.of(strong && box.pane() == frame.pane() ? Ink.SELECTION : Ink.ECHO);
    }

    private void paintEdges(Highlight highlight) {
        Color colour = colours.of(highlight.hue());
        if (highlight.range().isEmpty()) {
            paintPlace(
                    highlight.range().start(), box -> sheet.fill(colour, box.x() - 1, box.y(), STROKE, box.height()));
        } else if (highlight.style() == Highlight.Style.UNDERLINE) {
            paint(highlight.range(), box -> underline(colour, box, STROKE));
        } else if (highlight.style() == Highlight.Style.BOX) {
            paint(highlight.range(), box -> outline(colour, box));
        }
    }

    /** A bar stands where bytes would be inserted, and at the moving end of a selection; a line under the next digit. */
    private void paintCaret() {
        Selection selection = frame.selection();
        double cell = frame.metrics().cellWidth();
        paintPlace(selection.lead(), box -> {
            if (box.pane() != frame.pane()) {
                return;
            }
            double digit = box.x() + padding(box.pane()) + (selection.lowNibble() ? cell : 0);
            if (!frame.pending().isEmpty()) {
                paintPending(box);
            } else if (!selection.isEmpty()) {
                double x = selection.caret() > selection.anchor() ? box.x() + box.width() - 1 : box.x() - 1;
                sheet.fill(colours.of(Ink.CARET), x, box.y(), STROKE, box.height());
            } else if (frame.inserting()) {
                sheet.fill(colours.of(Ink.CARET), Math.rint(digit) - 1, box.y(), STROKE, box.height());
            } else {
                double width = box.pane() == Pane.HEX ? cell : box.width();
                sheet.fill(colours.of(Ink.ON_SELECTION), Math.rint(digit), box.y() + box.height() - 3, width, STROKE);
            }
        });
    }

    private void paintPending(Box at) {
        Metrics metrics = frame.metrics();
        String text = frame.pending() + "\u2026";
        Box box = new Box(at.pane(), at.x() - 2, at.y(), Math.rint(metrics.x(text.length())) + 4, at.height());
        fill(colours.wash(Hue.AMBER), box);
        outline(colours.of(Hue.AMBER), box);
        sheet.write(colours.of(Ink.PLAIN), text, at.x(), at.y() + metrics.baseline());
    }

    /** Paints the part of a range that is in view. */
    private void paint(Range range, Brush brush) {
        Range shown = range.clampTo(frame.range());
        if (shown.isEmpty()) {
            return;
        }
        for (int number = frame.rowOf(shown.start()); number <= frame.rowOf(shown.end() - 1); number++) {
            Range row = frame.rows().get(number).range();
            Range part = shown.clampTo(row).shift(-row.start());
            paintCells(number, (int) part.start(), (int) part.end() - 1, brush);
        }
    }

    /** Paints the cell at an offset, which may be the one after the last byte. */
    private void paintPlace(long offset, Brush brush) {
        int number = frame.rowOf(offset);
        if (number >= 0 && offset <= frame.range().end()) {
            int index = (int) (offset - frame.rows().get(number).range().start());
            paintCells(number, index, index, brush);
        }
    }

    private void paintCells(int number, int first, int last, Brush brush) {
        Metrics metrics = frame.metrics();
        for (Pane pane : frame.geometry().panes()) {
            RowGeometry.Cells cells = frame.rows().get(number).cells(pane);
            double left = Math.rint(metrics.x(cells.start(first)) - padding(pane));
            double right = Math.rint(metrics.x(cells.end(last)) + padding(pane));
            brush.paint(new Box(pane, left, metrics.y(number), right - left, metrics.rowHeight()));
        }
    }

    private double padding(Pane pane) {
        return pane == Pane.HEX ? frame.metrics().cellWidth() / 2 : 0;
    }

    private void underline(Color colour, Box box, double thickness) {
        double inset = Math.floor(padding(box.pane()));
        sheet.fill(colour, box.x() + inset, box.y() + box.height() - STROKE, box.width() - 2 * inset, thickness);
    }

    private void outline(Color colour, Box box) {
        sheet.fill(colour, box.x(), box.y(), box.width(), 1);
        sheet.fill(colour, box.x(), box.y() + box.height() - 1, box.width(), 1);
        sheet.fill(colour, box.x(), box.y(), 1, box.height());
        sheet.fill(colour, box.x() + box.width() - 1, box.y(), 1, box.height());
    }

    private void fill(Color colour, Box box) {
        sheet.fill(colour, box.x(), box.y(), box.width(), box.height());
    }
}
