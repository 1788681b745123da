package dev.octavo.ui.files;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Range;
import dev.octavo.model.storage.OpenFile;
import dev.octavo.model.storage.Settlement;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.Choice;
import dev.octavo.ui.kit.Work;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;

/** Brings files' bytes into tabs: New, Open, Revert and Insert File. */
final class Opening {
    private final Workbench workbench;
    private final Backings backings;
    private final Recent recent;
    private int untitled;

    Opening(Workbench workbench, Backings backings, Recent recent) {
        this.workbench = workbench;
        this.backings = backings;
        this.recent = recent;
    }

    void create() {
        untitled++;
        backings.show(untitled == 1 ? "Untitled" : "Untitled " + untitled)
                .editor()
                .insertingProperty()
                .set(true);
    }

    void choose() {
        open(
                workbench
                        .picker()
                        .openMany(
                                "Open", workbench.editor().flatMap(Editor::path).orElse(null)),
                editor -> {});
    }

    /** Opens one file after another, so that the tabs are in order and a file named twice gets one. */
    void open(List<Path> files, Consumer<Editor> then) {
        if (files.isEmpty()) {
            return;
        }
        Path path = files.get(0);
        Runnable next = () -> open(files.subList(1, files.size()), then);
        Set<OpenFile> searched = backings.files();
        Function<Path, Optional<Backing>> tabs = backings.finder();
        Work<Supplier<Backing>> find = progress -> {
            Optional<Backing> tab = tabs.apply(path);
            if (tab.isPresent()) {
                return tab::get;
            }
            OpenFile file = read(path);
            return () -> backings.show(file);
        };
        workbench
                .jobs()
                .run("Opening " + Names.of(path), find, tab -> {
                    if (searched.equals(backings.files())) {
                        Editor editor = tab.get().editor();
                        workbench.pages().show(editor);
                        editor.path().ifPresent(recent::add);
                        then.accept(editor);
                        next.run();
                    } else {
                        // A tab came or went meanwhile, and it may be this file's.
                        open(files, then);
                    }
                })
                .onFailure(failure -> {
                    if (failure instanceof NoSuchFileException) {
                        recent.remove(path);
                    }
                    workbench.notices().error(Names.failure("Cannot open", path, failure));
                    next.run();
                });
    }

    /** Loads a tab's file again, after asking if that loses edits. */
    void revert(Backing backing) {
        Editor editor = backing.editor();
        if (!editor.isModified()) {
            reload(backing);
            return;
        }
        workbench.pages().show(editor);
        workbench
                .dialogs()
                .ask(
                        "Discard your edits to " + editor.name() + "?",
                        "The file is loaded again as it is on disk. This cannot be undone.",
                        Choice.cancel(),
                        Choice.danger("Discard and Reload", () -> reload(backing)));
    }

    void insert(Editor editor) {
        workbench.picker().open("Insert File", editor.path().orElse(null)).ifPresent(path -> {
            Range range = editor.selection();
            workbench.edit(
                    editor,
                    "Inserting " + Names.of(path),
                    progress -> Edit.replace("Insert File", range, read(path).saved()));
        });
    }

    /** Returns what tells the user, from any thread, of an unfinished save of the file. */
    Consumer<Settlement> settlementsOf(String name) {
        return settlement ->
                Platform.runLater(() -> workbench.notices().warn(name + ": " + settlement.message() + "."));
    }

    private void reload(Backing backing) {
        Editor editor = backing.editor();
        backing.file()
                .map(OpenFile::path)
                .filter(path -> backings.isFree(editor))
                .ifPresent(path -> workbench
                        .runHolding(editor, "Reloading " + editor.name(), progress -> read(path), file -> {
                            backing.load(file);
                            workbench.notices().info("Reloaded " + editor.name() + ".");
                        })
                        .onFailure(
                                failure -> workbench.notices().error(Names.failure("Cannot reload", path, failure))));
    }

    private OpenFile read(Path path) throws IOException {
        return OpenFile.open(path, settlementsOf(Names.of(path)));
    }
}
