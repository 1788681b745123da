package dev.octavo.ui.editor;

import dev.octavo.ui.settings.Settings;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** The size in pixels of a character cell. The heading takes the place of a row and a half. */
record Metrics(Font font, double cellWidth, double rowHeight, double baseline) {
    private static final double LEADING = 1.65;

    static Metrics of(String family, int size) {
        Font font = Font.font(family, size);
        if (!font.getFamily().equalsIgnoreCase(family)) {
            font = Font.font(Settings.DEFAULT_FONT, size);
        }
        // A long run, because the advance is a fraction of a pixel and a row of them must not drift.
        Text sample = new Text("0".repeat(100));
        sample.setFont(font);
        double rowHeight = Math.rint(size * LEADING);
        double above = (rowHeight - sample.getLayoutBounds().getHeight()) / 2;
        return new Metrics(
                font,
                sample.getLayoutBounds().getWidth() / 100,
                rowHeight,
                Math.rint(above + sample.getBaselineOffset()));
    }

    double headingHeight() {
        return Math.rint(rowHeight * 1.5);
    }

    double x(double column) {
        return column * cellWidth;
    }

    double y(int row) {
        return headingHeight() + row * rowHeight;
    }
}
