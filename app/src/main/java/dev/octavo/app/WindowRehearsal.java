package dev.octavo.app;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.stage.Window;

/**
 * Builds and draws the window without ever showing it, so that the JVM can list the classes worth archiving. The
 * launcher runs it once, before the first real window.
 */
public final class WindowRehearsal extends AnimationTimer {
    /** Enough for a file to open and the panels to follow. Ending too soon would only leave some classes out. */
    private static final int PULSES = 20;

    /** The user is waiting, so the rehearsal ends whatever becomes of the window. */
    private static final int PATIENCE_SECONDS = 15;

    private final Window window;
    private int pulses;

    private WindowRehearsal(Window window) {
        this.window = window;
    }

    /** Takes the window's own arguments. */
    public static void main(String[] args) {
        CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS).execute(WindowRehearsal::end);
        // A window joins this list just before it appears, so a listener that never returns keeps it hidden.
        Window.getWindows().addListener((ListChangeListener<Window>) change -> {
            new WindowRehearsal(change.getList().get(0)).start();
            Platform.enterNestedEventLoop(change);
        });
        Main.main(args);
    }

    @Override
    public void handle(long now) {
        if (++pulses == PULSES) {
            end();
        } else if (pulses % 5 == 0) {
            window.getScene().snapshot(null);
        }
    }

    private static void end() {
        Runtime.getRuntime().halt(0);
    }
}
