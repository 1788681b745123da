package dev.octavo.ui.literal;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.literal.text.Passage;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.Focus;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** What the two panels share above their text: their own controls, a status, and Revert and Apply. */
final class DraftBar {
    private static final KeyCombination APPLY = KeyCombination.valueOf("Shortcut+Enter");
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    /** A longer selection is shown only once it has been at rest, so that dragging it stays smooth. */
    private static final int QUICK = 32 * 1024;

    private static final double TWO_LINES = 32;
    private static final Duration REST = Duration.millis(200);

    private final Label status = Widgets.growing(Widgets.label("", "draft-status"));
    private final Button revert;
    private final Button apply;
    private final VBox node;
    private final List<ObservableValue<?>> followed = new ArrayList<>();

    DraftBar(List<Node> controls, TextBox box, String applyLabel, Runnable onRevert, Runnable onApply) {
        revert = Widgets.button("Revert", onRevert);
        apply = Widgets.button(applyLabel, onApply);
        apply.setTooltip(new Tooltip(applyLabel + "   " + APPLY.getDisplayText()));
        status.setMaxWidth(Double.MAX_VALUE);
        status.setPrefWidth(0);
        status.setPrefHeight(TWO_LINES);
        HBox bar = Widgets.styled(Widgets.row(controls.toArray(Node[]::new)), "panel-bar");
        bar.getChildren().addAll(status, revert, apply);
        node = new VBox(bar, box.node());
        box.area().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (APPLY.match(event)) {
                event.consume();
                apply.fire();
            } else if (event.getCode() == KeyCode.TAB && event.isShiftDown()) {
                event.consume();
                Focus.enter(bar);
            }
        });
        setEdited(false);
    }

    Node node() {
        return node;
    }

    /** Runs the action whenever the panel comes into view, and while it is there, when the bytes or selection change. */
    void follow(Workbench workbench, Runnable action) {
        followed.add(workbench.editorProperty().flatMap(Editor::snapshotProperty));
        followed.add(workbench.editorProperty().flatMap(Editor::selectionProperty));
        followed.add(workbench.editorProperty());
        followed.add(node.sceneProperty());
        PauseTransition rest = new PauseTransition(REST);
        rest.setOnFinished(event -> action.run());
        followed.forEach(value -> value.addListener((observable, was, now) -> {
            rest.stop();
            if (node.getScene() == null) {
                return;
            }
            long selected = workbench
                    .editor()
                    .map(editor -> editor.selection().length())
                    .orElse(0L);
            if (QUICK < selected && selected <= Passage.LIMIT) {
                rest.playFromStart();
            } else {
                action.run();
            }
        }));
    }

    void setEdited(boolean edited) {
        revert.setDisable(!edited);
        apply.setDisable(!edited);
    }

    void inform(String text) {
        status.setText(text);
        status.pseudoClassStateChanged(DANGER, false);
    }

    void complain(String text) {
        status.setText(text);
        status.pseudoClassStateChanged(DANGER, true);
    }

    /** Says that the selection is more than a panel holds, and then the way round. */
    void informTooLong(String advice) {
        inform("This panel holds at most " + Quantities.size(Passage.LIMIT) + ". " + advice);
    }
}
