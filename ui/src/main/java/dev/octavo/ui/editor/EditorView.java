package dev.octavo.ui.editor;

import dev.octavo.model.document.Range;
import dev.octavo.ui.kit.LongScrollBar;
import dev.octavo.ui.settings.Settings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.Observable;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.WeakChangeListener;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;

/** The three panes of an editor. It paints only the rows in view, at most once a pulse, and only after a change. */
public final class EditorView extends Region {
    private static final double BAR = 12;

    private final Editor editor;
    private final Settings settings;
    private final Typist typist;
    private final Colours colours = new Colours(this::repaint);
    private final Surface surface = new Surface(colours);
    private final LongScrollBar rowBar;
    private final ScrollBar columnBar = new ScrollBar();
    private final ChangeListener<Object> onSettings = (observable, was, now) -> restyle();
    private Metrics metrics;
    private RowGeometry geometry = new RowGeometry(16, 8, List.of(Pane.values()));
    private long hover = -1;
    private boolean stale = true;
    private boolean followCaret = true;
    private long paintings;

    /** The consumer is told why a key did nothing. */
    public EditorView(Editor editor, Settings settings, Consumer<String> onRefusal) {
        this.editor = editor;
        this.settings = settings;
        typist = new Typist(editor, onRefusal);
        rowBar = new LongScrollBar(editor::scrollTo);
        metrics = Metrics.of(settings.fontFamily().get(), settings.fontSize().get());
        getStyleClass().add("editor-view");
        getChildren().addAll(colours, surface, rowBar, columnBar);
        getChildren().forEach(child -> child.setManaged(false));
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.TEXT);
        setAccessibleRoleDescription("hex editor");
        watch();
        listen();
    }

    public Editor editor() {
        return editor;
    }

    /** Deletes the selection or the byte under the caret, as part of a run of such deletions. */
    public void delete() {
        typist.delete();
    }

    /** Returns the point just below the caret, or the corner if that is out of view, in this node's coordinates. */
    public Point2D belowCaret() {
        Frame frame = frame();
        long lead = frame.selection().lead();
        return frame.rowOf(lead) < 0
                ? Point2D.ZERO
                : centreOf(frame, frame.pane(), lead).add(0, metrics.rowHeight() / 2);
    }

    /** Returns the middle of a byte that is in view, in this node's coordinates. */
    Point2D centreOf(Pane pane, long offset) {
        return centreOf(frame(), pane, offset);
    }

    long paintings() {
        return paintings;
    }

    @Override
    protected void layoutChildren() {
        double width = Math.max(0, getWidth() - BAR);
        geometry = geometryFor(width);
        if (!geometry.panes().contains(editor.pane())) {
            editor.paneProperty().set(geometry.panes().get(0));
        }
        double overflow = Math.max(0, metrics.x(geometry.columns()) - width);
        double height = Math.max(0, getHeight() - (overflow > 0 ? BAR : 0));
        editor.resize(Math.max(1, (int) ((height - metrics.y(0)) / metrics.rowHeight())), geometry.bytesPerRow());
        Viewport viewport = editor.viewport();
        rowBar.show(viewport.topRow(), viewport.rows(), viewport.rowsIn(editor.size()));
        rowBar.resizeRelocate(width, 0, BAR, height);
        layOutColumnBar(width, height, overflow);
        if (stale || surface.getWidth() != width || surface.getHeight() != height) {
            surface.resize(width, height);
            paint();
        }
    }

    private void watch() {
        List<ObservableValue<?>> values = List.of(
                editor.snapshotProperty(),
                editor.modifiedProperty(),
                editor.viewportProperty(),
                editor.insertingProperty(),
                typist.pendingProperty(),
                focusedProperty(),
                columnBar.valueProperty());
        values.forEach(value -> value.addListener((observable, was, now) -> repaint()));
        editor.highlights().addListener((Observable observable) -> repaint());
        editor.selectionProperty().addListener((observable, was, now) -> repaintAtCaret());
        editor.paneProperty().addListener((observable, was, now) -> repaintAtCaret());
        settings.ofPanes().forEach(setting -> setting.addListener(new WeakChangeListener<>(onSettings)));
    }

    private void listen() {
        KeyInput keys = new KeyInput(editor, typist, () -> geometry.panes());
        setOnKeyPressed(keys::press);
        setOnKeyTyped(keys::type);
        setOnScroll(this::wheel);
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> requestFocus());
        new MouseInput(editor, this::frame).attach(surface, offset -> {
            if (hover != offset) {
                hover = offset;
                repaint();
            }
        });
    }

    private void wheel(ScrollEvent event) {
        hover = -1;
        columnBar.setValue(Math.max(0, Math.min(columnBar.getMax(), columnBar.getValue() - event.getDeltaX())));
        rowBar.wheel(event, metrics.rowHeight());
    }

    private void restyle() {
        metrics = Metrics.of(settings.fontFamily().get(), settings.fontSize().get());
        repaintAtCaret();
    }

    private void repaintAtCaret() {
        followCaret = true;
        hover = -1;
        repaint();
    }

    private void repaint() {
        stale = true;
        requestLayout();
    }

    private RowGeometry geometryFor(double width) {
        List<Pane> panes = Pane.shownIn(settings);
        int digits = Glyphs.offsetDigits(editor.size(), radix());
        int fixed = settings.bytesPerRow().get();
        return fixed == Settings.FIT
                ? RowGeometry.fitting((int) (width / metrics.cellWidth()), digits, panes)
                : new RowGeometry(fixed, digits, panes);
    }

    private void layOutColumnBar(double width, double height, double overflow) {
        columnBar.setVisible(overflow > 0);
        columnBar.resizeRelocate(0, height, width, BAR);
        columnBar.setMax(overflow);
        columnBar.setVisibleAmount(overflow * width / Math.max(1, width + overflow));
        columnBar.setUnitIncrement(metrics.x(3));
        columnBar.setBlockIncrement(width);
        double scroll = columnBar.getValue();
        if (followCaret && overflow > 0) {
            Frame frame = frame();
            long lead = frame.selection().lead();
            if (frame.rowOf(lead) >= 0) {
                double x = centreOf(frame, frame.pane(), lead).getX() + frame.scrollX();
                double room = metrics.x(geometry.start(geometry.panes().get(0)) + 1);
                scroll = Math.max(Math.min(scroll, x - room), x + metrics.x(4) - width);
            }
        }
        followCaret = false;
        columnBar.setValue(Math.max(0, Math.min(overflow, scroll)));
    }

    private void paint() {
        stale = false;
        paintings++;
        surface.show(frame(), radix(), settings.upperCaseHex().get());
        setAccessibleText(Speech.of(editor));
    }

    private Frame frame() {
        Range range = editor.viewport().range(editor.size());
        BitSet edited = new BitSet();
        byte[] marks = editor.document().editMarks(range);
        for (int i = 0; i < marks.length; i++) {
            edited.set(i, marks[i] != 0);
        }
        List<Highlight> highlights = new ArrayList<>();
        editor.highlights().values().forEach(layer -> highlights.addAll(layer.in(range, 2 * marks.length + 2)));
        return new Frame(
                metrics,
                geometry,
                Row.inView(editor.snapshot(), editor.viewport(), geometry),
                edited,
                highlights,
                editor.selectionProperty().get(),
                editor.pane(),
                isFocused(),
                editor.isInserting(),
                hover,
                typist.pendingProperty().get(),
                Math.rint(columnBar.getValue()));
    }

    private Point2D centreOf(Frame frame, Pane pane, long offset) {
        int number = frame.rowOf(offset);
        RowGeometry.Cells cells = frame.rows().get(number).cells(pane);
        int index = (int) (offset % geometry.bytesPerRow());
        double x = metrics.x((cells.start(index) + cells.end(index)) / 2.0) - frame.scrollX();
        return new Point2D(x, metrics.y(number) + metrics.rowHeight() / 2);
    }

    private int radix() {
        return settings.decimalOffsets().get() ? 10 : 16;
    }
}
