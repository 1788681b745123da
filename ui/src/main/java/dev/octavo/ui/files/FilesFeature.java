package dev.octavo.ui.files;

import dev.octavo.ui.commands.Command;
import dev.octavo.ui.commands.Commands;
import dev.octavo.ui.commands.Section;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.Work;
import dev.octavo.ui.workbench.Workbench;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;

/** The File menu, dropped files, notices of other programs' changes, and recovery after a crash. */
public final class FilesFeature {
    private final Workbench workbench;
    private final Backings backings;
    private final Opening opening;
    private final Saving saving;

    public FilesFeature(Workbench workbench) {
        this.workbench = workbench;
        Recent recent = new Recent(workbench);
        backings = new Backings(workbench);
        opening = new Opening(workbench, backings, recent);
        saving = new Saving(workbench, backings, recent, opening);
        recent.install(file -> opening.open(List.of(file), editor -> {}));
        workbench.pages().addCloseGuard(saving::guardClosing);
        addCommands();
        acceptDrops();
        new Watcher(workbench, backings, opening, saving).start();
        new Restoring(workbench, backings, opening).start();
    }

    /** Opens the files in tabs, in order, and hands each editor on. A file that cannot be opened gets a notice. */
    public void open(List<Path> files, Consumer<Editor> then) {
        opening.open(files, then);
    }

    /** Runs work that writes a file and reports how it went, unless the file is open in a tab. */
    public void export(Path file, Work<?> writing) {
        saving.export(file, writing);
    }

    private void addCommands() {
        Commands commands = workbench.commands();
        commands.add(new Command(Section.FILE_OPEN, "New", opening::create).key("Shortcut+N"));
        commands.add(new Command(Section.FILE_OPEN, "Open\u2026", opening::choose).key("Shortcut+O"));
        addForTab("Save", backing -> saving.save(backing, () -> {})).key("Shortcut+S");
        addForTab("Save As\u2026", backing -> saving.saveAs(backing.editor(), () -> {}))
                .key("Shortcut+Shift+S");
        commands.add(new Command(Section.FILE_SAVE, "Save All", saving::saveAll))
                .when(() -> workbench.pages().editors().stream().anyMatch(Editor::isModified));
        addForTab("Revert", opening::revert)
                .when(() -> backings.active().flatMap(Backing::file).isPresent());
        workbench.addEditingCommand(Section.FILE_TRANSFER, "Insert File\u2026", opening::insert);
        workbench
                .addCommand(Section.FILE_TRANSFER, "Export Selection\u2026", saving::export)
                .when(() -> workbench
                        .editor()
                        .filter(editor -> !editor.selection().isEmpty())
                        .isPresent())
                .inContextMenu();
    }

    private Command addForTab(String name, Consumer<Backing> action) {
        return workbench
                .commands()
                .add(new Command(
                        Section.FILE_SAVE, name, () -> backings.active().ifPresent(action)))
                .when(() -> backings.active().isPresent());
    }

    private void acceptDrops() {
        workbench.stage().addEventFilter(DragEvent.DRAG_OVER, event -> {
            if (event.getDragboard().hasFiles() && !workbench.dialogs().isOpen()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        workbench.stage().addEventFilter(DragEvent.DRAG_DROPPED, event -> {
            if (event.getDragboard().hasFiles()) {
                open(event.getDragboard().getFiles().stream().map(File::toPath).toList(), editor -> {});
                event.setDropCompleted(true);
                event.consume();
            }
        });
    }
}
