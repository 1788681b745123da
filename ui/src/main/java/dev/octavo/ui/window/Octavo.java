package dev.octavo.ui.window;

import dev.octavo.model.storage.Folders;
import dev.octavo.ui.settings.PreferencesFile;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.application.Application;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Starts the toolkit and the window. A desktop knows the window by the name of this class. */
public final class Octavo extends Application {
    /** JavaFX constructs the application itself, and would pass it only strings. */
    private static volatile @Nullable Consumer<Stage> opening;

    /** Shows the window, and returns when the user has closed it. */
    public static void launch(Launch launch) {
        // Starting the toolkit keeps one core busy; the other reads the settings meanwhile.
        CompletableFuture<PreferencesFile> settings = CompletableFuture.supplyAsync(
                () -> new PreferencesFile(Folders.current().config()));
        CompletableFuture<Boolean> systemIsDark = CompletableFuture.supplyAsync(SystemTheme::isDark);
        opening = stage ->
                new MainWindow(stage, settings.join(), new NativePicker(stage), systemIsDark.join()).show(launch);
        launch(Octavo.class);
    }

    /** The fonts can be read only now that the toolkit is up; that goes on while the window is put together. */
    @Override
    public void init() {
        new Thread(Look::loadFonts, "octavo-fonts").start();
    }

    @Override
    public void start(Stage stage) {
        Objects.requireNonNull(opening).accept(stage);
    }
}
