package dev.octavo.ui.structure;

import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.format.png.PngEdits;
import dev.octavo.model.format.tree.Finding;
import dev.octavo.model.format.tree.Part;
import dev.octavo.model.format.tree.Structure;
import dev.octavo.model.format.tree.Trait;
import dev.octavo.model.format.tree.Words;
import dev.octavo.ui.commands.Command;
import dev.octavo.ui.commands.Menus;
import dev.octavo.ui.commands.Section;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/**
 * The commands of Tools › Structure. Each works on the structure of the bytes as they are, and so waits for it to be
 * read if it was asked for too soon.
 */
final class StructureCommands {
    private final Workbench workbench;
    private final Tracker tracker;
    private final FindingCursor findings;
    private final Runnable wake;
    private final Command repair;
    private final Command repairAll;
    private final Command editField;
    private final Command openData;
    private final Command deletePart;
    private final Command fromCaret;

    /** What a command's subject depends on. */
    private enum Scope {
        FILE,
        CARET
    }

    /** {@code wake} makes the tracker follow the editor in front. */
    StructureCommands(Workbench workbench, Tracker tracker, FindingCursor findings, Runnable wake) {
        this.workbench = workbench;
        this.tracker = tracker;
        this.findings = findings;
        this.wake = wake;
        add(
                        "Next Problem",
                        Scope.FILE,
                        "No problems were found.",
                        findings::current,
                        (editor, finding) -> step(editor, finding, 1))
                .key("F8");
        add(
                        "Previous Problem",
                        Scope.FILE,
                        "No problems were found.",
                        findings::current,
                        (editor, finding) -> step(editor, finding, -1))
                .key("Shift+F8");
        repair = addEditing(
                        "Repair",
                        Scope.CARET,
                        "There is nothing here that can be repaired.",
                        () -> findings.current().flatMap(Finding::repair),
                        (editor, chosen) -> editor.apply(chosen.edit()))
                .key("Shortcut+F8");
        repairAll = addEditing(
                        "Repair All",
                        Scope.FILE,
                        "There is nothing that can be repaired.",
                        () -> tracker.structure()
                                .filter(structure -> structure.verdict().repairable() > 0),
                        (editor, structure) -> workbench.edit(editor, "Repairing", structure::repairAll))
                .key("Shortcut+Shift+F8");
        editField = addEditing(
                        "Edit Field…",
                        Scope.CARET,
                        "The caret is in no field that can be edited.",
                        this::editable,
                        (editor, part) -> Forms.editField(workbench, editor, part))
                .key("F4");
        openData = add(
                        "Open Data in a Tab",
                        Scope.CARET,
                        "The caret is in no part that holds data.",
                        () -> part(Trait.Payload.class),
                        this::open)
                .key("Shift+F4");
        deletePart = addEditing(
                "Delete Part",
                Scope.CARET,
                "The caret is in no part that can be deleted.",
                () -> part(Trait.Removable.class).flatMap(part -> part.trait(Trait.Removable.class)),
                (editor, removable) -> editor.apply(removable.edit()));
        addEditing(
                "Add Text Chunk…",
                Scope.FILE,
                "This is not a PNG file.",
                this::png,
                (editor, png) -> Forms.addText(workbench, editor, png));
        addEditing(
                "Strip Metadata",
                Scope.FILE,
                "This is not a PNG file.",
                this::png,
                (editor, png) -> workbench.edit(
                        editor, "Stripping metadata", progress -> PngEdits.stripMetadata(png, progress)));
        fromCaret = workbench
                .addCommand(Section.TOOLS_STRUCTURE, "Inspect from Caret", editor -> inspectFrom(editor.offset()))
                .inContextMenu();
        workbench
                .addCommand(Section.TOOLS_STRUCTURE, "Inspect Whole File", editor -> inspectFrom(0))
                .when(() -> tracker.start() > 0);
    }

    void repair() {
        run(repair);
    }

    void repairAll() {
        run(repairAll);
    }

    void editField() {
        if (editable().isPresent()) {
            run(editField);
        }
    }

    void deletePart() {
        run(deletePart);
    }

    void inspectFromCaret() {
        run(fromCaret);
    }

    void visitProblem(int distance) {
        findings.visit(distance);
    }

    /** Returns a button for each thing that can be done with the current part. */
    List<Button> partButtons() {
        List<Button> buttons = new ArrayList<>();
        editable().ifPresent(part -> buttons.add(button(Feather.EDIT_2, "Edit " + part.name(), editField)));
        part(Trait.Payload.class)
                .ifPresent(part -> buttons.add(button(Feather.EXTERNAL_LINK, "Open the data in a tab", openData)));
        part(Trait.Removable.class)
                .ifPresent(part -> buttons.add(button(Feather.TRASH_2, "Delete " + part.name(), deletePart)));
        return buttons;
    }

    /** Returns a menu of these commands and those that copy the selection. */
    ContextMenu menu() {
        ContextMenu menu = Menus.of(workbench.commands(), Section.TOOLS_STRUCTURE);
        Menu copy = new Menu("Copy As");
        copy.getItems()
                .setAll(List.copyOf(
                        Menus.of(workbench.commands(), Section.EDIT_COPY_AS).getItems()));
        menu.getItems().addAll(0, List.of(copy, new SeparatorMenuItem()));
        return menu;
    }

    /** Adds a command that is enabled when it has a subject, or may turn out to have one. */
    private <T> Command add(
            String name, Scope scope, String refusal, Supplier<Optional<T>> subject, BiConsumer<Editor, T> action) {
        return workbench
                .addCommand(
                        Section.TOOLS_STRUCTURE,
                        name,
                        editor -> whenRead(
                                editor,
                                name,
                                scope,
                                () -> subject.get()
                                        .ifPresentOrElse(
                                                found -> action.accept(editor, found),
                                                () -> workbench.notices().refuse(refusal))))
                .when(() -> !tracker.isCurrent() || subject.get().isPresent());
    }

    private <T> Command addEditing(
            String name, Scope scope, String refusal, Supplier<Optional<T>> subject, BiConsumer<Editor, T> action) {
        return add(name, scope, refusal, subject, (editor, found) -> {
                    if (workbench.mayEdit(editor)) {
                        action.accept(editor, found);
                    }
                })
                .when(() -> workbench.editor().filter(Editor::isEditable).isPresent());
    }

    /** What was meant for the part at the caret is dropped if, after the wait, another part may be there. */
    private void whenRead(Editor editor, String name, Scope scope, Runnable action) {
        Snapshot bytes = editor.snapshot();
        Range selection = editor.selection();
        wake.run();
        tracker.whenCurrent(() -> {
            if (scope == Scope.FILE || (bytes.equals(editor.snapshot()) && selection.equals(editor.selection()))) {
                action.run();
            } else {
                workbench
                        .notices()
                        .refuse(name.replace("…", "")
                                + " did nothing: the caret or the bytes changed while the structure was being read.");
            }
        });
    }

    /** The first press goes to the finding that the card already shows. */
    private void step(Editor editor, Finding shown, int distance) {
        findings.visit(editor.selection().equals(shown.range()) ? distance : 0);
    }

    private void open(Editor editor, Part part) {
        Trait.Extraction extraction =
                part.trait(Trait.Payload.class).orElseThrow().extraction();
        String owner = tracker.pathProperty().get().get(0).part().name();
        // Save As proposes the name of the tab, so nothing that steers a path may get into it.
        String name = Words.brief(owner.substring(owner.lastIndexOf('/') + 1)).replaceAll("[^\\p{L}\\p{N} ._-]", "_")
                + " in " + editor.name();
        workbench.cancelOnClose(
                editor,
                workbench.jobs().run("Opening " + name, extraction::extract, bytes -> workbench.open(name, bytes)));
    }

    private void inspectFrom(long offset) {
        wake.run();
        tracker.inspectFrom(offset);
    }

    private Optional<Part> part(Class<? extends Trait> trait) {
        return Step.innermost(tracker.pathProperty().get(), trait);
    }

    private Optional<Part> editable() {
        List<Step> path = tracker.pathProperty().get();
        return Step.innermost(path.subList(Math.max(0, path.size() - 1), path.size()), Trait.Editable.class);
    }

    private Optional<Structure> png() {
        return tracker.structure().filter(PngEdits::appliesTo);
    }

    private Button button(Ikon icon, String name, Command command) {
        return Widgets.iconButton(icon, name, () -> run(command));
    }

    /** The panel's buttons and keys cannot show that an editing command is disabled, so they say why. */
    private void run(Command command) {
        if (!command.isEnabled()) {
            workbench.editor().flatMap(Editor::whyNotEditable).ifPresent(workbench.notices()::refuse);
        }
        workbench.commands().run(command);
    }
}
