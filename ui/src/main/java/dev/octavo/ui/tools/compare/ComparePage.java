package dev.octavo.ui.tools.compare;

import dev.octavo.model.analysis.diff.Comparison;
import dev.octavo.model.analysis.diff.Difference;
import dev.octavo.model.analysis.diff.Side;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.editor.Viewport;
import dev.octavo.ui.kit.Jobs;
import dev.octavo.ui.kit.Problems;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.workbench.Page;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Two files side by side, scrolling together, over the list of their differences. */
final class ComparePage {
    private final Workbench workbench;
    private final Jobs.Slot slot;
    private final Half left;
    private final Half right;
    private final DifferenceList list;
    private Half active;
    private @Nullable Comparison comparison;
    private boolean hasStarted;
    private boolean isAligning;

    ComparePage(Workbench workbench, Subject first, Subject second) {
        this.workbench = workbench;
        slot = workbench.jobs().slot();
        left = new Half(workbench, Side.LEFT, first);
        right = new Half(workbench, Side.RIGHT, second);
        active = left;
        list = new DifferenceList(workbench.settings(), this::goTo, this::step, this::compare);
    }

    Page layOut(Function<Editor, Node> strips, Runnable onClosed) {
        HBox halves = Widgets.growing(new HBox());
        halves.setMinHeight(0);
        halves.setPrefHeight(0);
        String title = left.editor().name() + " ↔ " + right.editor().name();
        Page page = new Page(new SimpleStringProperty(title), new VBox(halves, list.node()), left.view(), () -> {
            slot.cancel();
            onClosed.run();
        });
        for (Half half : List.of(left, right)) {
            halves.getChildren().add(half.layOut(strips.apply(half.editor())));
            half.editor().viewportProperty().addListener((observable, was, now) -> follow(half, was, now));
            half.view().addEventFilter(KeyEvent.KEY_PRESSED, event -> tabOnwards(half, event));
            half.view().focusedProperty().addListener((observable, was, focused) -> {
                if (focused) {
                    active = half;
                    page.viewProperty().set(half.view());
                }
            });
        }
        return page;
    }

    boolean hasDifferences() {
        return comparison != null && comparison.differences().size() > 0;
    }

    /** Compares, unless that was done and neither tab has been edited since. */
    void catchUp() {
        boolean leftIsNew = left.catchUp();
        boolean rightIsNew = right.catchUp();
        if (!hasStarted || leftIsNew || rightIsNew) {
            compare();
        }
    }

    /** Goes to the next or previous difference from the caret, round at the ends. */
    void step(boolean forwards) {
        withComparison(found -> {
            Range selection = active.editor().selection();
            long index = found.countBefore(active.side(), selection.start());
            boolean isOnIt = index < found.differences().size()
                    && found.differences().get(index).on(active.side()).equals(selection);
            long next = forwards ? index + (isOnIt ? 1 : 0) : index - 1;
            goTo(Math.floorMod(next, found.differences().size()));
        });
    }

    private void compare() {
        Snapshot a = left.editor().snapshot();
        Snapshot b = right.editor().snapshot();
        hasStarted = true;
        comparison = null;
        left.clearDifferences();
        right.clearDifferences();
        list.showComparing();
        slot.run("Comparing", progress -> Comparison.of(a, b, progress), this::show)
                .onStopped(list::showStopped);
    }

    private void show(Comparison found) {
        comparison = found;
        left.showDifferences(found);
        right.showDifferences(found);
        list.show(found);
        if (hasDifferences() && active.editor().selection().equals(Range.at(0))) {
            goTo(0);
        }
    }

    private void goTo(long index) {
        withComparison(found -> {
            Difference difference = found.differences().get(index);
            aligning(() -> {
                left.show(difference.left());
                right.show(difference.right());
            });
            list.select(index);
        });
    }

    /** Scrolls the other side to the same bytes. A change of size is no scrolling, and happens to both. */
    private void follow(Half leader, Viewport was, Viewport now) {
        if (isAligning || was.rows() != now.rows() || was.bytesPerRow() != now.bytesPerRow()) {
            return;
        }
        Editor other = (leader.equals(left) ? right : left).editor();
        int width = other.viewport().bytesPerRow();
        if (comparison == null) {
            aligning(() -> other.scrollTo(now.start() / width));
        }
        withComparison(found -> {
            long offset = found.counterpart(leader.side(), now.start());
            aligning(() -> other.scrollTo((offset + width / 2) / width));
        });
    }

    /** Tab leaves a side after its last pane, or nothing but the mouse could reach the other side and the list. */
    private void tabOnwards(Half half, KeyEvent event) {
        if (event.getCode() == KeyCode.TAB && !event.isShiftDown() && !event.isControlDown() && half.isInLastPane()) {
            event.consume();
            half.enterFirstPane();
            (half.equals(left) ? right.view() : list.focusTarget()).requestFocus();
        }
    }

    private void aligning(Runnable scrolling) {
        isAligning = true;
        try {
            scrolling.run();
        } finally {
            isAligning = false;
        }
    }

    private void withComparison(Reading reading) {
        try {
            if (comparison != null) {
                reading.accept(comparison);
            }
        } catch (IOException failure) {
            workbench.notices().error(Problems.describe(failure));
        }
    }

    @FunctionalInterface
    private interface Reading {
        void accept(Comparison found) throws IOException;
    }
}
