package dev.octavo.ui.editor;

import java.util.function.LongConsumer;
import java.util.function.Supplier;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;

/** Clicking and dragging in the panes. A drag takes in the byte where it began and the byte where it is. */
final class MouseInput {
    /** A hand that moves less than this many pixels meant to click. */
    private static final double SLOP = 4;

    private final Editor editor;
    private final Supplier<Frame> frames;
    private final Timeline autoScroll = new Timeline(new KeyFrame(Duration.millis(40), event -> scrollOn()));
    private long pressedByte;
    private boolean dragging;
    private double x;
    private double y;

    MouseInput(Editor editor, Supplier<Frame> frames) {
        this.editor = editor;
        this.frames = frames;
        autoScroll.setCycleCount(Animation.INDEFINITE);
    }

    void attach(Node surface, LongConsumer onHover) {
        surface.setOnMousePressed(this::press);
        surface.setOnMouseDragged(this::drag);
        surface.setOnMouseReleased(event -> autoScroll.stop());
        surface.setOnMouseExited(event -> onHover.accept(-1));
        surface.setOnMouseMoved(event -> {
            Frame frame = frames.get();
            Frame.Hit hit = frame.hit(frame.paneAt(event.getX()), event.getX(), event.getY());
            onHover.accept(hit.onByte() ? hit.offset() : -1);
        });
    }

    private void press(MouseEvent event) {
        x = event.getX();
        y = event.getY();
        dragging = false;
        Frame frame = frames.get();
        editor.paneProperty().set(frame.paneAt(x));
        Frame.Hit hit = frame.hit(editor.pane(), x, y);
        Selection before = editor.selectionProperty().get();
        if (event.isShiftDown()) {
            pressedByte = before.caret() < before.anchor() ? before.anchor() - 1 : before.anchor();
            editor.move(Selection.spanning(pressedByte, hit.offset(), editor.size()));
        } else if (event.getButton() == MouseButton.PRIMARY || !before.range().contains(hit.offset())) {
            pressedByte = hit.offset();
            editor.move(
                    event.getClickCount() == 2
                            ? Selection.spanning(pressedByte, pressedByte, editor.size())
                            : new Selection(pressedByte, pressedByte, hit.lowNibble()));
        }
    }

    private void drag(MouseEvent event) {
        dragging |= Math.hypot(event.getX() - x, event.getY() - y) >= SLOP;
        if (dragging && event.isPrimaryButtonDown()) {
            x = event.getX();
            y = event.getY();
            extend();
            autoScroll.play();
        }
    }

    /** Scrolls while the mouse is held above or below the rows, the faster the further it is. */
    private void scrollOn() {
        Metrics metrics = frames.get().metrics();
        double beyond = y - withinRows(metrics);
        if (beyond != 0) {
            double rows = Math.ceil(Math.pow(Math.abs(beyond) / metrics.rowHeight(), 1.5));
            editor.scrollTo(editor.viewport().topRow() + (long) Math.copySign(rows, beyond));
            extend();
        }
    }

    private void extend() {
        Frame frame = frames.get();
        long offset = frame.hit(editor.pane(), x, withinRows(frame.metrics())).offset();
        editor.move(Selection.spanning(Math.min(pressedByte, editor.size()), offset, editor.size()));
    }

    private double withinRows(Metrics metrics) {
        return Math.max(metrics.y(0), Math.min(metrics.y(editor.viewport().rows()) - 1, y));
    }
}
