package dev.octavo.ui.editor;

import dev.octavo.model.input.ByteKind;

/** Paints a frame's characters: the heading, the offsets and the bytes. */
record TextPainter(Sheet sheet, Colours colours, Frame frame, int radix, boolean upperCase) {
    void paint() {
        Metrics metrics = frame.metrics();
        heading().draw(sheet, metrics, colours, Math.rint((metrics.headingHeight() - metrics.rowHeight()) / 2));
        for (int number = 0; number < frame.rows().size(); number++) {
            line(number).draw(sheet, metrics, colours, metrics.y(number));
        }
    }

    private Line heading() {
        RowGeometry geometry = frame.geometry();
        Line line = new Line(geometry.columns());
        line.put(RowGeometry.MARGIN, "Offset", Ink.FAINT);
        for (Pane pane : geometry.panes()) {
            if (pane != Pane.HEX) {
                line.put(geometry.start(pane), pane.title(), pane == frame.pane() ? Ink.PLAIN : Ink.FAINT);
                continue;
            }
            RowGeometry.Cells cells = geometry.cells(pane, new byte[geometry.bytesPerRow()]);
            for (int i = 0; i < geometry.bytesPerRow(); i++) {
                boolean atCaret = i == frame.selection().lead() % geometry.bytesPerRow();
                String label = Glyphs.number(i % (radix * radix), 2, radix, upperCase);
                line.put(cells.start(i), label, atCaret ? Ink.CARET : Ink.FAINT);
            }
        }
        return line;
    }

    private Line line(int number) {
        RowGeometry geometry = frame.geometry();
        Row row = frame.rows().get(number);
        Line line = new Line(geometry.columns());
        String offset = Glyphs.number(row.range().start(), geometry.offsetDigits(), radix, upperCase);
        line.put(RowGeometry.MARGIN, offset, frame.rowOf(frame.selection().lead()) == number ? Ink.CARET : Ink.FAINT);
        for (Pane pane : geometry.panes()) {
            for (int i = 0; i < row.length(); i++) {
                putByte(line, pane, row, i);
            }
            if (pane == Pane.NOTATION && row.isReadable()) {
                line.put(geometry.start(pane), Glyphs.NOTATION_OPEN, Ink.FAINT);
                line.put(row.cells(pane).start(row.length()), Glyphs.NOTATION_CLOSE, Ink.FAINT);
            }
        }
        return line;
    }

    private void putByte(Line line, Pane pane, Row row, int index) {
        int column = row.cells(pane).start(index);
        int value = row.value(index);
        Ink ink = ink(pane, row.range().start() + index, value);
        if (!row.isReadable()) {
            // Only the hex pane has a way to show "unknown" that no real byte shares.
            line.put(column, pane == Pane.HEX ? "??" : "", Ink.EDITED);
        } else if (pane == Pane.HEX) {
            line.put(column, Glyphs.hexDigit(value >> 4, upperCase), ink);
            line.put(column + 1, Glyphs.hexDigit(value & 0xf, upperCase), ink);
        } else if (pane == Pane.ASCII) {
            line.put(column, Glyphs.ascii(value), ink);
        } else {
            putNotation(line, column, Glyphs.notation(value), ink);
        }
    }

    /** Of a hex escape only the digits are coloured, which lets the eye pick values out of a dense row. */
    private static void putNotation(Line line, int column, String text, Ink ink) {
        boolean hexEscape = text.length() == Glyphs.WIDEST_NOTATION && ink != Ink.ON_SELECTION && ink != Ink.PLAIN;
        for (int i = 0; i < text.length(); i++) {
            line.put(column + i, text.charAt(i), hexEscape && i != 2 && i != 3 ? Ink.FAINT : ink);
        }
    }

    private Ink ink(Pane pane, long offset, int value) {
        Selection selection = frame.selection();
        if (selection.range().contains(offset)) {
            return pane == frame.pane() ? Ink.ON_SELECTION : Ink.PLAIN;
        }
        if (selection.isEmpty() && selection.caret() == offset) {
            return pane == frame.pane() && !frame.inserting() ? Ink.ON_SELECTION : Ink.PLAIN;
        }
        return frame.isEdited(offset) ? Ink.EDITED : Ink.of(ByteKind.of(value));
    }
}
