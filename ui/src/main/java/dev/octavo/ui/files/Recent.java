package dev.octavo.ui.files;

import dev.octavo.model.storage.Failures;
import dev.octavo.model.storage.RecentFiles;
import dev.octavo.ui.commands.Command;
import dev.octavo.ui.commands.Section;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.stage.WindowEvent;

/** The Open Recent menu. Storing the list waits a moment, so that it does not compete with showing the file. */
final class Recent {
    private final RecentFiles store = RecentFiles.standard();
    private final Queue<UnaryOperator<List<Path>>> unstored = new ConcurrentLinkedQueue<>();
    private final Executor later = CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS);
    private final Workbench workbench;
    private List<Path> files = List.of();
    private List<Command> commands = List.of();
    private Consumer<Path> open = file -> {};

    Recent(Workbench workbench) {
        this.workbench = workbench;
    }

    void install(Consumer<Path> opener) {
        open = opener;
        try {
            show(store.list());
        } catch (IOException failure) {
            workbench.notices().warn("The recent files cannot be listed. " + Failures.describe(failure) + ".");
        }
        workbench.commands().addChanging(() -> commands);
        workbench
                .commands()
                .add(new Command(Section.FILE_FORGET, "Clear Recent Files", () -> change(all -> List.of())))
                .when(() -> !files.isEmpty());
        workbench.stage().addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> store());
    }

    void add(Path file) {
        change(all -> RecentFiles.with(file, all));
    }

    void remove(Path file) {
        if (files.contains(file)) {
            change(all -> all.stream().filter(other -> !other.equals(file)).toList());
        }
    }

    private void change(UnaryOperator<List<Path>> change) {
        show(change.apply(files));
        unstored.add(change);
        later.execute(this::store);
    }

    private void show(List<Path> now) {
        files = now;
        commands = now.stream()
                .map(file -> new Command(Section.FILE_RECENT, Names.withFolder(file), () -> open.accept(file)))
                .toList();
    }

    /** Makes the changes to the list as stored now, which another Octavo may have added to. */
    private synchronized void store() {
        if (unstored.isEmpty()) {
            return;
        }
        try {
            List<Path> stored = store.list();
            for (UnaryOperator<List<Path>> change = unstored.poll(); change != null; change = unstored.poll()) {
                stored = change.apply(stored);
            }
            store.write(stored);
        } catch (IOException unwritable) {
            // The list still serves until the window closes, and is not worth a notice at every file opened.
            unstored.clear();
        }
    }
}
