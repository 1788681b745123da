package dev.octavo.ui.window;

import dev.octavo.ui.settings.Preferences;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** The window's size, kept from one run to the next and never larger than the screen. */
final class Placement {
    private static final int LEAST = 300;
    private static final int MOST = 20_000;
    private static final int TITLE_BAR = 32;
    private static final int FRAME = 12;
    private static final int MOST_RESCUES = 4;

    private final Stage stage;
    private final Scene scene;
    private final double width;
    private final double height;
    private int rescues;

    private Placement(Stage stage, Parent root, int storedWidth, int storedHeight) {
        this.stage = stage;
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        width = Math.min(storedWidth, screen.getWidth());
        height = Math.min(storedHeight, screen.getHeight() - TITLE_BAR);
        scene = new Scene(root, width, height);
        scene.widthProperty().addListener((observable, was, now) -> {
            if (now.doubleValue() < LEAST) {
                Platform.runLater(this::rescue);
            }
        });
    }

    /** Gives the stage a scene of the size it last had. */
    static Scene restore(Stage stage, Parent root, Preferences preferences) {
        ObjectProperty<Integer> width = preferences.number("window.width", 1580, LEAST, MOST);
        ObjectProperty<Integer> height = preferences.number("window.height", 900, LEAST, MOST);
        ObjectProperty<Boolean> maximized = preferences.flag("window.maximized", false);
        Scene scene = new Placement(stage, root, width.get(), height.get()).scene;
        stage.setScene(scene);
        stage.setMaximized(maximized.get());
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            maximized.set(stage.isMaximized());
            if (!stage.isMaximized()) {
                keep(width, scene.getWidth());
                keep(height, scene.getHeight());
            }
        });
        return scene;
    }

    /** A window may come back short by the thickness of its frame, and must not lose that much on every run. */
    private static void keep(ObjectProperty<Integer> stored, double actual) {
        if (Math.abs(stored.get() - actual) > FRAME) {
            stored.set((int) actual);
        }
    }

    /**
     * When the window manager is slow to answer, JavaFX 21 on GTK shrinks a new window to 200 by 200. This undoes that,
     * but only a few times, lest it fight a window manager that means it.
     */
    private void rescue() {
        if (scene.getWidth() < LEAST && rescues++ < MOST_RESCUES) {
            stage.setWidth(width + 2 * scene.getX());
            stage.setHeight(height + scene.getY());
        }
    }
}
