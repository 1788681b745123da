package dev.octavo.ui.literal;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.literal.text.Passage;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.Choice;
import dev.octavo.ui.kit.Focus;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.workbench.Panel;
import dev.octavo.ui.workbench.PanelWatch;
import dev.octavo.ui.workbench.Workbench;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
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
import org.jspecify.annotations.Nullable;

/**
 * What the two panels share: their own controls, a status, and Revert and Apply above the text, and the rule that edits
 * not yet applied belong to one tab, which asks before it closes on them.
 */
final class DraftBar {
    private static final KeyCombination APPLY = KeyCombination.valueOf("Shortcut+Enter");

    /** A longer selection is shown only once it has been at rest, so that dragging it stays smooth. */
    private static final int QUICK = 32 * 1024;

    private static final double TWO_LINES = 32;
    private static final Duration REST = Duration.millis(200);

    private final Label status = Widgets.growing(Widgets.label("", "draft-status"));
    private final Button revert;
    private final Button apply;
    private final VBox node;
    private final Workbench workbench;
    private final Panel panel;
    private final Actions actions;
    private final PanelWatch watch;
    private final PauseTransition rest = new PauseTransition(REST);
    private @Nullable Editor owner;

    /** What the panel does. {@code revert} must also let go of the bytes that it shows. */
    record Actions(Runnable update, Runnable revert, String applyLabel, Runnable apply) {}

    DraftBar(Workbench workbench, Panel panel, List<Node> controls, TextBox box, Actions actions) {
        this.workbench = workbench;
        this.panel = panel;
        this.actions = actions;
        watch = new PanelWatch(workbench, panel, this::updateAtRest);
        revert = Widgets.button("Revert", actions.revert());
        apply = Widgets.button(actions.applyLabel(), this::apply);
        apply.setTooltip(new Tooltip(actions.applyLabel() + "   " + APPLY.getDisplayText()));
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
        setOwner(null);
    }

    Node node() {
        return node;
    }

    /** Updates the panel whenever it comes into view, and while it is there, when the bytes or selection change. */
    void start() {
        rest.setOnFinished(event -> actions.update().run());
        workbench.pages().addCloseGuard(this::guardClosing);
        workbench.pages().addCloseListener(closed -> {
            if (closed.equals(owner)) {
                actions.revert().run();
            }
        });
        watch.setOnClosed(() -> {
            if (!isEdited()) {
                actions.revert().run();
            }
        });
        watch.follow(Editor::selectionProperty);
        watch.start();
    }

    /** Returns the editor in front, unless the panel is hidden. */
    Optional<Editor> editor() {
        return watch.editor();
    }

    boolean isEdited() {
        return owner != null;
    }

    /** Says which editor the text was edited for, or that it has no edits. */
    void setOwner(@Nullable Editor editor) {
        if (owner != null) {
            owner.drafts().remove(panel.title());
        }
        owner = editor;
        if (editor != null) {
            editor.drafts().add(panel.title());
        }
        revert.setDisable(editor == null);
        apply.setDisable(editor == null);
    }

    /** Returns why the edits cannot be applied, if they are another tab's. */
    Optional<String> whyElsewhere() {
        return Optional.ofNullable(owner)
                .filter(editor -> !workbench.editor().equals(Optional.of(editor)))
                .map(editor -> "These edits belong to " + editor.name() + ". Go back to it, or Revert.");
    }

    void inform(String text) {
        status.setText(text);
        Widgets.setWrong(status, false);
    }

    void complain(String text) {
        status.setText(text);
        Widgets.setWrong(status, true);
    }

    /** Says that the selection is more than a panel holds, and then the way round. */
    void informTooLong(String advice) {
        inform("This panel holds at most " + Quantities.size(Passage.LIMIT) + ". " + advice);
    }

    private void apply() {
        whyElsewhere().ifPresentOrElse(workbench.notices()::refuse, actions.apply());
    }

    private void updateAtRest() {
        rest.stop();
        editor().map(editor -> editor.selection().length()).ifPresent(selected -> {
            if (QUICK < selected && selected <= Passage.LIMIT) {
                rest.playFromStart();
            } else {
                actions.update().run();
            }
        });
    }

    private void guardClosing(Editor editor, Runnable close) {
        if (!editor.equals(owner)) {
            close.run();
            return;
        }
        workbench.pages().show(editor);
        workbench.bottom().show(panel);
        workbench
                .dialogs()
                .ask(
                        "Discard the edits in the " + panel.title() + " panel?",
                        "They have not been applied to " + editor.name() + ", and will be lost if it closes.",
                        Choice.cancel(),
                        Choice.danger("Discard", close));
    }
}
