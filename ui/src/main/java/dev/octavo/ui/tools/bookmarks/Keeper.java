package dev.octavo.ui.tools.bookmarks;

import dev.octavo.model.analysis.bookmark.Bookmark;
import dev.octavo.model.analysis.bookmark.BookmarkStore;
import dev.octavo.model.analysis.bookmark.Bookmarks;
import dev.octavo.model.storage.Folders;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.Problems;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.WindowEvent;

/** Loads each file's bookmarks when its tab opens, and stores them after each change, in order and off the UI thread. */
final class Keeper {
    private final Workbench workbench;
    private final Folders folders = Folders.current();
    private final Set<Link> changed = new LinkedHashSet<>();
    private CompletableFuture<Void> writes = CompletableFuture.completedFuture(null);

    Keeper(Workbench workbench) {
        this.workbench = workbench;
        workbench.stage().addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> {
            storeChanged();
            writes.join();
        });
    }

    void keep(Editor editor, Bookmarks bookmarks) {
        Link link = new Link(editor, bookmarks);
        editor.path().ifPresentOrElse(link::load, () -> link.start(List.of()));
    }

    private void storeChanged() {
        changed.forEach(Link::store);
        changed.clear();
    }

    /** One tab's bookmarks, and what the store is known to hold for it. */
    private final class Link {
        private final Editor editor;
        private final Bookmarks bookmarks;
        private Optional<Path> storedFor;
        private List<Bookmark> stored = List.of();

        Link(Editor editor, Bookmarks bookmarks) {
            this.editor = editor;
            this.bookmarks = bookmarks;
            storedFor = editor.path();
        }

        void load(Path file) {
            CompletableFuture<Void> earlier = writes;
            workbench
                    .jobs()
                    .quietly(
                            progress -> {
                                earlier.join();
                                return new BookmarkStore(folders).load(file);
                            },
                            this::start)
                    .onFailure(failure -> {
                        workbench
                                .notices()
                                .warn("The bookmarks of " + editor.name() + " were not loaded: "
                                        + Problems.describe(failure) + ". That file is kept.");
                        start(List.of());
                    });
        }

        /** Nothing is stored before this, when it would replace what had not been read yet. */
        void start(List<Bookmark> loaded) {
            boolean addedMeanwhile = !bookmarks.all().isEmpty();
            bookmarks.load(loaded);
            // Not what was loaded: a file that is short for now must not have its bookmarks cut for good.
            stored = addedMeanwhile ? loaded : bookmarks.asSaved();
            bookmarks.addListener(this::storeSoon);
            editor.pathProperty().addListener((observable, was, now) -> storeSoon());
            storeSoon();
        }

        /** Waits for the present event to end, by when Save As has changed both the path and the saved ranges. */
        private void storeSoon() {
            if (changed.add(this)) {
                Platform.runLater(Keeper.this::storeChanged);
            }
        }

        private void store() {
            List<Bookmark> current = bookmarks.asSaved();
            if (!current.equals(stored) || !editor.path().equals(storedFor)) {
                stored = current;
                storedFor = editor.path();
                storedFor.ifPresent(file -> writes = writes.thenRunAsync(() -> write(file, current)));
            }
        }

        private void write(Path file, List<Bookmark> current) {
            try {
                new BookmarkStore(folders).save(file, current);
            } catch (IOException | RuntimeException failure) {
                String message =
                        "The bookmarks of " + file.getFileName() + " were not stored: " + Problems.describe(failure);
                Platform.runLater(() -> workbench.notices().error(message));
            }
        }
    }
}
