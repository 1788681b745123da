package dev.octavo.ui.kit;

import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/**
 * A card that hangs beneath a node until the user clicks elsewhere. It is drawn inside the window: a pop-up window's
 * shadow is a white box on a desktop without a compositor, and its unused keys would be typed into the file.
 */
final class PopOver {
    private static final double MARGIN = 8;

    private final Region content;
    private final Node anchor;
    private final Scene scene;
    private final Runnable onHidden;
    private final @Nullable Node focusBefore;
    private final Pane layer = new Layer();
    private final EventHandler<MouseEvent> hideOnClickElsewhere = this::click;

    private PopOver(Region content, Node anchor, Runnable onHidden) {
        this.content = content;
        this.anchor = anchor;
        this.onHidden = onHidden;
        scene = anchor.getScene();
        focusBefore = scene.getFocusOwner();
    }

    /** Shows the content, and gives its first control the focus. The scene's root must stack its children. */
    static PopOver show(Region content, Node anchor, Runnable onHidden) {
        PopOver popOver = new PopOver(content, anchor, onHidden);
        popOver.show();
        return popOver;
    }

    void hide() {
        if (layer.getParent() instanceof Pane root) {
            if (focusBefore != null && Focus.isWithin(scene.getFocusOwner(), content)) {
                focusBefore.requestFocus();
            }
            scene.removeEventFilter(MouseEvent.MOUSE_PRESSED, hideOnClickElsewhere);
            root.getChildren().remove(layer);
            onHidden.run();
        }
    }

    private void show() {
        layer.setPickOnBounds(false);
        layer.getChildren().add(Widgets.styled(content, "pop-over"));
        layer.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB) {
                event.consume();
                Focus.cycle(content, event.isShiftDown());
            }
        });
        // No command may change the bytes that the content was made for.
        layer.addEventHandler(KeyEvent.ANY, Event::consume);
        ((Pane) scene.getRoot()).getChildren().add(layer);
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, hideOnClickElsewhere);
        Focus.enter(content);
        layer.focusWithinProperty().addListener((observable, was, within) -> {
            if (!within) {
                Platform.runLater(this::hideIfLeft);
            }
        });
    }

    private void hideIfLeft() {
        if (!Focus.isWithin(scene.getFocusOwner(), content)) {
            hide();
        }
    }

    private void click(MouseEvent event) {
        if (!(event.getTarget() instanceof Node target && Focus.isWithin(target, content))) {
            hide();
        }
    }

    private final class Layer extends Pane {
        @Override
        protected void layoutChildren() {
            Bounds at = sceneToLocal(anchor.localToScene(anchor.getLayoutBounds()));
            double width = content.prefWidth(-1);
            double x = Math.max(MARGIN, Math.min(getWidth() - width - MARGIN, at.getCenterX() - width / 2));
            content.resizeRelocate(Math.rint(x), Math.rint(at.getMaxY() + MARGIN), width, content.prefHeight(width));
        }
    }
}
