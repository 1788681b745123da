package dev.octavo.ui.window;

import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.workbench.Dock;
import dev.octavo.ui.workbench.Panel;
import java.util.HashMap;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.feather.Feather;

/** A dock at the right or bottom edge: its tabs, its panel, and the edge by which it is resized. */
final class DockView {
    /** The most of the window that a dock may take. */
    private static final double MOST = 0.6;

    private static final int LEAST_WIDTH = 330;
    private static final int LEAST_HEIGHT = 120;

    private final Dock dock;
    private final boolean atRight;
    private final BorderPane frame = Widgets.styled(new BorderPane(), "dock");
    private final StackPane body = Widgets.styled(new StackPane(), "dock-body");
    private final Map<Panel, ToggleButton> tabs = new HashMap<>();

    DockView(Dock dock, Side side) {
        this.dock = dock;
        atRight = side == Side.RIGHT;
        frame.getStyleClass().add(atRight ? "side-dock" : "bottom-dock");
        frame.sceneProperty().addListener((observable, was, scene) -> fitInto(scene));
        frame.setMinSize(0, 0);
        frame.setManaged(false);
        frame.setVisible(false);
        dock.contentProperty().addListener((observable, was, now) -> showContent());
    }

    Region node() {
        return frame;
    }

    /** Takes up the dock's room, or gives it back. The room is kept from the start, so that the rows never jump. */
    void setShown(boolean shown) {
        Widgets.setShown(frame, shown && !dock.panels().isEmpty());
    }

    /** A window that shrinks takes room from the dock too, so that some of the panes always show. */
    private void fitInto(Scene scene) {
        ReadOnlyDoubleProperty room = atRight ? scene.widthProperty() : scene.heightProperty();
        (atRight ? frame.prefWidthProperty() : frame.prefHeightProperty())
                .bind(Bindings.createDoubleBinding(
                        () -> Math.min(dock.extentProperty().get(), Math.floor(MOST * room.get())),
                        dock.extentProperty(),
                        room));
    }

    private void showContent() {
        Node content = dock.contentProperty().get();
        if (content == null) {
            body.getChildren().clear();
            return;
        }
        if (tabs.isEmpty()) {
            build();
        }
        body.getChildren().setAll(content);
        tabs.forEach((panel, tab) -> tab.setSelected(panel.isShowing()));
    }

    private void build() {
        HBox header = Widgets.styled(new HBox(), "dock-header");
        dock.panels().forEach(panel -> header.getChildren().add(tab(panel)));
        Node hide = Widgets.iconButton(
                Feather.X, "Hide these panels", () -> dock.openProperty().set(false));
        hide.setFocusTraversable(false);
        header.getChildren().addAll(Widgets.spacer(), hide);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(body.widthProperty());
        clip.heightProperty().bind(body.heightProperty());
        body.setClip(clip);
        body.setMinSize(0, 0);
        body.setAlignment(Pos.TOP_LEFT);
        frame.setTop(header);
        frame.setCenter(body);
        frame.getChildren().add(handle());
    }

    private ToggleButton tab(Panel panel) {
        ToggleButton tab = Widgets.styled(new ToggleButton(panel.title()), "dock-tab");
        tab.setFocusTraversable(false);
        tab.setOnAction(event -> {
            tab.setSelected(true);
            dock.show(panel);
        });
        tabs.put(panel, tab);
        return tab;
    }

    private Node handle() {
        Rectangle handle = Widgets.styled(new Rectangle(5, 5), "dock-handle");
        (atRight ? handle.heightProperty() : handle.widthProperty())
                .bind(atRight ? frame.heightProperty() : frame.widthProperty());
        handle.setManaged(false);
        handle.setCursor(atRight ? Cursor.H_RESIZE : Cursor.V_RESIZE);
        handle.setOnMouseDragged(this::resize);
        return handle;
    }

    private void resize(MouseEvent drag) {
        double wanted = atRight ? frame.getWidth() - drag.getX() : frame.getHeight() - drag.getY();
        double most =
                MOST * (atRight ? frame.getScene().getWidth() : frame.getScene().getHeight());
        dock.extentProperty().set((int) Math.max(atRight ? LEAST_WIDTH : LEAST_HEIGHT, Math.min(most, wanted)));
    }
}
