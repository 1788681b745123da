package dev.octavo.ui.tools.overview;

import dev.octavo.model.analysis.Overview;
import dev.octavo.model.analysis.Slices;
import dev.octavo.model.document.Range;
import dev.octavo.ui.editor.Colours;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.editor.Highlight;
import dev.octavo.ui.editor.Highlights;
import dev.octavo.ui.editor.Highlights.Layer;
import dev.octavo.ui.editor.Hue;
import dev.octavo.ui.editor.Ink;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;

/** Paints the strip once: a band of structure or entropy, and beside it marks that differ in shape as well as colour. */
final class StripPainter {
    private static final double BAND_X = 2;
    private static final double BAND_WIDTH = 9;
    static final double EDITS_X = 13;
    private static final double MARKS_X = 17;
    private static final double MARKS_WIDTH = 6;

    /** The pixels of height that one question to a layer settles. */
    private static final int CELL = 2;

    private static final List<Layer> DASHES = List.of(Layer.DIFFERENCES, Layer.MATCHES);

    private final GraphicsContext graphics;
    private final Colours colours;
    private final Editor editor;
    private final double height;

    StripPainter(Canvas canvas, Colours colours, Editor editor) {
        this.colours = colours;
        this.editor = editor;
        graphics = canvas.getGraphicsContext2D();
        height = canvas.getHeight();
    }

    /** Returns where a mark starts that is drawn at a row of pixels: in a large file a row is too coarse to land on it. */
    static Optional<Range> markNear(Editor editor, int row, int rows) {
        Slices slices = new Slices(editor.size(), rows);
        Range near = new Range(slices.start(Math.max(0, row - CELL)), slices.start(Math.min(rows, row + CELL + 1)));
        return List.of(Layer.BOOKMARKS, Layer.MATCHES, Layer.DIFFERENCES).stream()
                .flatMap(layer -> first(editor, layer, near).stream())
                .map(mark -> Range.at(mark.range().start()))
                .filter(near::contains)
                .findFirst();
    }

    void paint(Optional<Overview> overview, boolean prefersStructure) {
        graphics.clearRect(0, 0, graphics.getCanvas().getWidth(), height);
        if (editor.size() == 0) {
            return;
        }
        if (prefersStructure && has(Layer.STRUCTURE)) {
            forEachCell(Layer.STRUCTURE, (part, y) -> fill(colours.of(part.hue()), BAND_X, y, BAND_WIDTH, CELL));
        } else {
            overview.ifPresent(this::paintEntropy);
        }
        overview.ifPresent(this::paintEdits);
        for (Layer layer : DASHES) {
            forEachCell(layer, (mark, y) -> fill(colours.of(mark.hue()), MARKS_X, y, MARKS_WIDTH, CELL));
        }
        Highlights bookmarks = editor.highlights().getOrDefault(Layer.BOOKMARKS, Highlights.NONE);
        bookmarks.in(editor.snapshot().range(), Integer.MAX_VALUE).forEach(this::paintArrow);
    }

    private void paintEntropy(Overview overview) {
        for (int y = 0; y < height; y++) {
            double disorder = overview.entropy((int) (y / height * Overview.SLICES)) / Byte.SIZE;
            Color colour = disorder < 0.7
                    ? colours.of(Hue.GREY).interpolate(colours.of(Hue.BLUE), disorder / 0.5)
                    : colours.of(Hue.BLUE).interpolate(colours.of(Hue.PURPLE), (disorder - 0.7) / 0.25);
            fill(colour, BAND_X, y, 1 + disorder * (BAND_WIDTH - 1), 1);
        }
    }

    private void paintEdits(Overview overview) {
        double tall = Math.max(4, Math.ceil(height / Overview.SLICES));
        for (int slice = 0; slice < Overview.SLICES; slice++) {
            if (overview.isEdited(slice)) {
                double y = Math.min(Math.floor(slice * height / Overview.SLICES), height - tall);
                fill(colours.of(Ink.EDITED), EDITS_X, y, 2, tall);
            }
        }
    }

    private void paintArrow(Highlight bookmark) {
        double half = 4;
        double y =
                Math.max(half, Math.min(height - half, height * bookmark.range().start() / editor.size()));
        double right = MARKS_X + MARKS_WIDTH;
        graphics.setFill(colours.of(bookmark.hue()));
        graphics.fillPolygon(new double[] {MARKS_X - 1, right, right}, new double[] {y, y - half, y + half}, 3);
    }

    private void forEachCell(Layer layer, ObjDoubleConsumer<Highlight> action) {
        if (has(layer)) {
            Slices cells = new Slices(editor.size(), Math.max(1, (int) height / CELL));
            for (int i = 0; i < cells.count(); i++) {
                double y = (double) i * CELL;
                first(editor, layer, cells.atLeastOneByte(i)).ifPresent(highlight -> action.accept(highlight, y));
            }
        }
    }

    private boolean has(Layer layer) {
        return first(editor, layer, editor.snapshot().range()).isPresent();
    }

    private static Optional<Highlight> first(Editor editor, Layer layer, Range range) {
        return editor.highlights().getOrDefault(layer, Highlights.NONE).in(range, 1).stream()
                .findFirst();
    }

    private void fill(Color colour, double x, double y, double width, double tall) {
        graphics.setFill(colour);
        graphics.fillRect(x, y, width, tall);
    }
}
