package dev.octavo.ui.kit;

import java.util.ArrayDeque;
import java.util.Deque;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/**
 * Questions that must be answered before anything else is done. They are drawn inside the window, one at a time, and
 * answer through callbacks: no call here blocks.
 */
public final class Dialogs {
    private record Dialog(Region content, Node focus, Runnable onCancel) {}

    private final StackPane layer = Widgets.styled(new StackPane(), "dialog-layer");
    private final Deque<Dialog> queue = new ArrayDeque<>();
    private @Nullable Node focusBefore;

    public Dialogs() {
        layer.setVisible(false);
        layer.addEventHandler(KeyEvent.KEY_PRESSED, this::press);
        layer.sceneProperty()
                .addListener((observable, was, scene) -> scene.addEventFilter(KeyEvent.ANY, this::confine));
        layer.setOnMousePressed(event -> {
            if (layer.equals(event.getTarget())) {
                cancel();
            }
        });
    }

    /** Returns the layer that the window lays over everything else. */
    public Node layer() {
        return layer;
    }

    public boolean isOpen() {
        return !queue.isEmpty();
    }

    /** Asks a question. Escape takes the choice whose role is CANCEL, or none. */
    public void ask(String title, String message, Choice... choices) {
        ask(title, Widgets.paragraph(message), choices);
    }

    public void ask(String title, Node body, Choice... choices) {
        HBox buttons = Widgets.row(Widgets.spacer());
        Node focus = layer;
        Runnable onCancel = () -> {};
        for (Choice choice : choices) {
            Button button = choice.button(this::close);
            buttons.getChildren().add(button);
            if (choice.role() == Choice.Role.CANCEL) {
                onCancel = choice.action();
            }
            if (choice.role() == Choice.Role.PRIMARY || (choice.role() == Choice.Role.CANCEL && layer.equals(focus))) {
                focus = button;
            }
        }
        show(Widgets.styled(new VBox(Widgets.paragraph(title, "title-4"), body, buttons), "question"), focus, onCancel);
    }

    /** Shows any content as a dialog, after those already waiting. It stays until {@link #close} or Escape. */
    public void show(Region content, Node focus, Runnable onCancel) {
        content.getStyleClass().add("dialog-card");
        content.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        queue.add(new Dialog(content, focus, onCancel));
        if (queue.size() == 1) {
            focusBefore = layer.getScene().getFocusOwner();
            present(queue.getFirst());
        }
    }

    /** Closes the dialog that is showing. */
    public void close() {
        queue.removeFirst();
        if (isOpen()) {
            present(queue.getFirst());
            return;
        }
        if (focusBefore != null) {
            focusBefore.requestFocus();
        }
        focusBefore = null;
        layer.setVisible(false);
        layer.getChildren().clear();
    }

    private void present(Dialog dialog) {
        layer.getChildren().setAll(dialog.content());
        layer.setVisible(true);
        // A control inside another joins the scene only once the outer one has its skin.
        layer.applyCss();
        dialog.focus().requestFocus();
    }

    private void cancel() {
        Runnable onCancel = queue.getFirst().onCancel();
        close();
        onCancel.run();
    }

    private void press(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE) {
            event.consume();
            cancel();
        }
    }

    /** Keeps keys from the window behind: Tab goes round within the dialog, and a stolen focus comes back. */
    private void confine(KeyEvent event) {
        if (!isOpen()) {
            return;
        }
        if (event.getCode() == KeyCode.TAB) {
            event.consume();
            if (event.getEventType() == KeyEvent.KEY_PRESSED) {
                Focus.cycle(layer, event.isShiftDown());
            }
        } else if (!Focus.isWithin(layer.getScene().getFocusOwner(), layer)) {
            event.consume();
            queue.getFirst().focus().requestFocus();
        }
    }
}
