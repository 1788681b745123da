package dev.octavo.ui.tools.overview;

import dev.octavo.model.analysis.Overview;
import dev.octavo.model.analysis.Slices;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.ui.editor.Colours;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.Jobs;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.tools.overview.OverviewFeature.Mode;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.Observable;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.util.Duration;

/** The whole file from top to bottom, with a frame round what is in view. Pressing or dragging goes there. */
final class OverviewStrip extends Region {
    /** Changes are gathered for this long, so that neither the first rows nor typing wait for the strip. */
    private static final Duration DELAY = Duration.millis(150);

    private static final double LEAST_FRAME = 6;
    private static final String LEGEND = """
            The whole file: its structure, or its entropy as a bar that widens with disorder.
            At the right, a thin line is an edit, a dash a match or difference, an arrow a bookmark.
            Click to go there.""";

    private final Editor editor;
    private final ObservableValue<Mode> mode;
    private final Jobs.Slot slot;
    private final Canvas canvas = new Canvas();
    private final Colours colours = new Colours(this::updateSoon);
    private final Region frame = Widgets.styled(new Region(), "overview-frame");
    private final PauseTransition delay = new PauseTransition(DELAY);
    private final ChangeListener<Mode> onMode = (observable, was, now) -> applyMode();
    private Optional<Overview> overview = Optional.empty();
    private boolean isStale = true;

    OverviewStrip(Editor editor, ObservableValue<Mode> mode, Jobs.Slot slot) {
        this.editor = editor;
        this.mode = mode;
        this.slot = slot;
        getStyleClass().add("overview");
        getChildren().addAll(colours, canvas, frame);
        getChildren().forEach(child -> child.setManaged(false));
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("Overview of the file");
        setOnMousePressed(this::goTo);
        setOnMouseDragged(this::goTo);
        setOnMouseEntered(event -> installLegend());
        delay.setOnFinished(event -> update());
        editor.snapshotProperty().addListener((observable, was, now) -> resample());
        editor.modifiedProperty().addListener((observable, was, now) -> resample());
        editor.highlights().addListener((Observable observable) -> updateSoon());
        editor.viewportProperty().addListener((observable, was, now) -> placeFrame());
        sceneProperty().addListener((observable, was, now) -> updateSoon());
        mode.addListener(new WeakChangeListener<>(onMode));
        applyMode();
    }

    @Override
    protected void layoutChildren() {
        if (canvas.getHeight() != getHeight() || canvas.getWidth() != getWidth()) {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            updateSoon();
        }
        placeFrame();
    }

    /** Not before it is needed: a tooltip is a window, and the first one is slow to make. */
    private void installLegend() {
        Tooltip.install(this, new Tooltip(LEGEND));
        setOnMouseEntered(null);
    }

    private void applyMode() {
        Widgets.setShown(this, mode.getValue() != Mode.HIDDEN);
        updateSoon();
    }

    private void resample() {
        isStale = true;
        placeFrame();
        updateSoon();
    }

    private void updateSoon() {
        if (delay.getStatus() != Animation.Status.RUNNING) {
            delay.playFromStart();
        }
    }

    private void update() {
        if (getScene() == null || !isVisible()) {
            return;
        }
        if (!isStale) {
            paint();
            return;
        }
        isStale = false;
        Snapshot bytes = editor.snapshot();
        Snapshot marks = editor.document().editMarks();
        // The panes already say so when bytes cannot be read.
        slot.quietly(progress -> Overview.of(bytes, marks, progress), result -> show(Optional.of(result)))
                .onFailure(failure -> show(Optional.empty()));
    }

    private void show(Optional<Overview> result) {
        overview = result;
        paint();
    }

    private void paint() {
        new StripPainter(canvas, colours, editor).paint(overview, mode.getValue() == Mode.STRUCTURE);
    }

    private void placeFrame() {
        Range shown = editor.viewport().range(editor.size());
        double scale = getHeight() / Math.max(1, editor.size());
        double height = Math.max(LEAST_FRAME, shown.length() * scale);
        frame.setVisible(shown.length() < editor.size());
        frame.resizeRelocate(0, Math.min(shown.start() * scale, getHeight() - height), StripPainter.EDITS_X, height);
    }

    private void goTo(MouseEvent event) {
        int rows = Math.max(1, (int) getHeight());
        int row = (int) Math.max(0, Math.min(rows - 1, event.getY()));
        long lastByte = Math.max(0, editor.size() - 1);
        Range slice = new Slices(editor.size(), rows).get(row);
        editor.select(
                StripPainter.markNear(editor, row, rows).orElse(Range.at(row == rows - 1 ? lastByte : slice.start())));
    }
}
