package dev.octavo.ui.window;

import dev.octavo.model.document.Document;
import dev.octavo.ui.commands.Command;
import dev.octavo.ui.commands.Section;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.editor.Selection;
import dev.octavo.ui.workbench.Workbench;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;

/** The Edit menu's commands that need nothing but the editor. */
final class EditCommands {
    private EditCommands() {}

    static void install(Workbench workbench) {
        history(workbench, "Undo", Editor::undo, Document::undoName).key("Shortcut+Z");
        history(workbench, "Redo", Editor::redo, Document::redoName)
                .key("Shortcut+Shift+Z")
                .key("Shortcut+Y");
        workbench
                .addEditingCommand(
                        Section.EDIT_BYTES,
                        "Delete",
                        editor ->
                                workbench.pages().active().orElseThrow().view().delete())
                .key("Delete")
                .panesOnly()
                .inContextMenu();
        workbench
                .addCommand(Section.EDIT_BYTES, "Select All", EditCommands::selectAll)
                .key("Shortcut+A")
                .inContextMenu();
        mode(workbench, "Insert Mode", Editor::insertingProperty).key("Insert");
        mode(workbench, "Read-Only", Editor::readOnlyProperty);
    }

    private static void selectAll(Editor editor) {
        long top = editor.viewport().topRow();
        editor.move(Selection.of(editor.snapshot().range()));
        editor.scrollTo(top);
    }

    private static Command history(
            Workbench workbench, String verb, Consumer<Editor> action, Function<Document, Optional<String>> step) {
        return workbench
                .addEditingCommand(Section.EDIT_HISTORY, verb, action)
                .when(() ->
                        workbench.editor().map(Editor::document).flatMap(step).isPresent())
                .labelled(() -> (verb + " "
                                + workbench
                                        .editor()
                                        .map(Editor::document)
                                        .flatMap(step)
                                        .orElse(""))
                        .strip());
    }

    private static Command mode(Workbench workbench, String name, Function<Editor, BooleanProperty> mode) {
        return workbench
                .addCommand(
                        Section.EDIT_MODE,
                        name,
                        editor -> mode.apply(editor).set(!mode.apply(editor).get()))
                .checkedWhen(() -> workbench
                        .editor()
                        .map(mode)
                        .filter(BooleanProperty::get)
                        .isPresent());
    }
}
