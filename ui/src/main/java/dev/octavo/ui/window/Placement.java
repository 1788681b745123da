package dev.octavo.ui.window;

import dev.octavo.ui.settings.Preferences;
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
    private static final int TITLE_BAR = 32;

    private Placement() {}

    /** Gives the stage a scene of the size it last had. It sets no least size, which GTK would take for the first. */
    static Scene restore(Stage stage, Parent root, Preferences preferences) {
        ObjectProperty<Integer> width = preferences.number("window.width", 1580, LEAST, 20_000);
        ObjectProperty<Integer> height = preferences.number("window.height", 900, LEAST, 20_000);
        ObjectProperty<Boolean> maximized = preferences.flag("window.maximized", false);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(
                root, Math.min(width.get(), screen.getWidth()), Math.min(height.get(), screen.getHeight() - TITLE_BAR));
        stage.setScene(scene);
        stage.setMaximized(maximized.get());
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            maximized.set(stage.isMaximized());
            if (!stage.isMaximized()) {
                width.set((int) scene.getWidth());
                height.set((int) scene.getHeight());
            }
        });
        return scene;
    }
}
