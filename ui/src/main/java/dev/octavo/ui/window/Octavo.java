package dev.octavo.ui.window;

import dev.octavo.model.storage.Folders;
import dev.octavo.ui.settings.PreferencesFile;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Starts the toolkit and the window. */
public final class Octavo {
    private Octavo() {}

    /** Shows the window, and returns when the user has closed it. */
    public static void launch(Launch launch) {
        // Starting the toolkit keeps one core busy; the other reads the settings meanwhile.
        CompletableFuture<PreferencesFile> settings = CompletableFuture.supplyAsync(
                () -> new PreferencesFile(Folders.current().config()));
        CompletableFuture<Boolean> systemIsDark = CompletableFuture.supplyAsync(SystemTheme::isDark);
        CompletableFuture<Void> closed = new CompletableFuture<>();
        Platform.startup(() -> {
            try {
                Stage stage = new Stage();
                MainWindow window =
                        new MainWindow(stage, settings.join(), new NativePicker(stage), systemIsDark.join());
                stage.addEventHandler(
                        WindowEvent.WINDOW_HIDDEN, event -> Platform.runLater(() -> closed.complete(null)));
                window.show(launch);
            } catch (RuntimeException | LinkageError failure) {
                closed.completeExceptionally(failure);
            }
        });
        closed.join();
    }
}
