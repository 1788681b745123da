package dev.octavo.ui.files;

import dev.octavo.model.document.Document;
import dev.octavo.model.storage.Storage;
import dev.octavo.ui.commands.Command;
import dev.octavo.ui.commands.Section;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.workbench.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** The File menu. */
public final class FilesFeature {
    private final Workbench workbench;

    public FilesFeature(Workbench workbench) {
        this.workbench = workbench;
        workbench.commands().add(new Command(Section.FILE_OPEN, "New", this::create).key("Shortcut+N"));
        workbench.commands().add(new Command(Section.FILE_OPEN, "Open\u2026", this::choose).key("Shortcut+O"));
    }

    /** Opens the files in tabs, in order, and hands each editor on. A file that cannot be opened gets a notice. */
    public void open(List<Path> files, Consumer<Editor> then) {
        for (Path file : files) {
            workbench.jobs().run("Opening " + file.getFileName(), progress -> Storage.open(file), bytes -> {
                Editor editor = new Editor(String.valueOf(file.getFileName()), new Document(bytes));
                editor.pathProperty().set(file);
                workbench.pages().show(editor);
                then.accept(editor);
            });
        }
    }

    private void create() {
        workbench.open("Untitled", dev.octavo.model.document.Snapshot.EMPTY);
    }

    private void choose() {
        open(
                workbench
                        .picker()
                        .openMany(
                                "Open", workbench.editor().flatMap(Editor::path).orElse(null)),
                editor -> {});
    }
}
