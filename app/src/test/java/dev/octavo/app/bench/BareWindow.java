package dev.octavo.app.bench;

import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** The least that a JavaFX program can be: one label. It reports its first frame as Octavo's launch probe does. */
public final class BareWindow extends Application {
    @Override
    public void start(Stage stage) {
        Scene scene = new Scene(new StackPane(new Label("Hello")), 1280, 800);
        scene.addPostLayoutPulseListener(() -> Platform.runLater(() -> {
            System.out.println(Starting.FIRST_PAINT);
            System.exit(0);
        }));
        stage.setScene(scene);
        stage.show();
    }
}
