package dev.octavo.app.bench;

import javafx.animation.AnimationTimer;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** The least that a JavaFX program can be: one label. It reports its first frame as Octavo's launch probe does. */
public final class BareWindow extends Application {
    private static final int PULSES = 3;

    @Override
    public void start(Stage stage) {
        new AnimationTimer() {
            private int pulses;

            @Override
            public void handle(long now) {
                if (++pulses == PULSES) {
                    System.out.println(Starting.FIRST_PAINT);
                    Runtime.getRuntime().halt(0);
                }
            }
        }.start();
        stage.setScene(new Scene(new StackPane(new Label("Hello")), 1280, 800));
        stage.show();
    }
}
