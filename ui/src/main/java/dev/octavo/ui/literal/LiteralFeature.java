package dev.octavo.ui.literal;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.write.Format;
import dev.octavo.model.literal.write.Formats;
import dev.octavo.ui.commands.Command;
import dev.octavo.ui.commands.Section;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.files.FilesFeature;
import dev.octavo.ui.workbench.Panel;
import dev.octavo.ui.workbench.Workbench;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** Cut, Copy, Copy As, Paste and Paste As, and the Literal and Text panels. */
public final class LiteralFeature {
    static final String PASTE_AS = "Paste As…";

    private final Workbench workbench;
    private final Copier copier;
    private final Panel literal;
    private final Panel text;

    public LiteralFeature(Workbench workbench, FilesFeature files) {
        this.workbench = workbench;
        Board board = new Board();
        copier = new Copier(workbench, board, files);
        addClipboardCommands(new Paster(workbench, board));
        addCopyAsCommands();
        ObjectProperty<String> format = workbench.preferences().text("literal.format", Formats.NOTATION.id());
        ObjectProperty<Integer> width = workbench
                .preferences()
                .number("literal.width", Copier.WRAP_WIDTH, Format.ONE_LINE, LiteralPanel.WIDEST);
        literal = workbench.bottom().add("Literal", "Alt+4", () -> buildLiteral(format, width));
        text = workbench.bottom().add("Text", "Alt+5", this::buildText);
    }

    /** Returns the way for other features to copy. */
    public Copier copier() {
        return copier;
    }

    private Node buildLiteral(ObjectProperty<String> format, ObjectProperty<Integer> width) {
        return new LiteralPanel(workbench, literal, copier, format, width).node();
    }

    private Node buildText() {
        return new TextPanel(workbench, text).node();
    }

    private void addClipboardCommands(Paster paster) {
        workbench
                .addEditingCommand(Section.EDIT_CLIPBOARD, "Cut", this::cut)
                .when(this::hasBytes)
                .key("Shortcut+X")
                .panesOnly()
                .inContextMenu();
        workbench
                .addCommand(
                        Section.EDIT_CLIPBOARD,
                        "Copy",
                        editor -> copier.copyFrom(editor.pane(), taken(editor), "Copied"))
                .when(this::hasBytes)
                .key("Shortcut+C")
                .inContextMenu();
        addPaste("Paste", paster::paste).key("Shortcut+V").panesOnly();
        addPaste(PASTE_AS, paster::pasteAs).key("Shortcut+Shift+V");
    }

    private Command addPaste(String name, Consumer<Editor> paste) {
        return workbench
                .addEditingCommand(Section.EDIT_CLIPBOARD, name, editor -> {
                    copier.dismissWarning();
                    paste.accept(editor);
                })
                .inContextMenu();
    }

    private void addCopyAsCommands() {
        addCopy(Section.EDIT_COPY, "Copy as Last Format", copier::lastFormat)
                .labelled(() -> "Copy as " + copier.lastFormat().title())
                .key("Shortcut+Shift+C");
        Map<Format, Command> commands = new HashMap<>();
        for (Format format : Formats.ALL) {
            commands.put(
                    format,
                    addCopy(Section.EDIT_COPY_AS, "Copy as " + format.title(), () -> format)
                            .labelled(format::title));
        }
        promote(commands.get(Formats.NOTATION), "Shortcut+Shift+N", "#u8\"…\"");
        promote(commands.get(Formats.HEX), "Shortcut+Shift+H", "Hex");
        promote(commands.get(Formats.BASE64), "Shortcut+Shift+B", "Base64");
        ObjectProperty<Boolean> wrap = copier.wrapProperty();
        workbench
                .commands()
                .add(new Command(
                        Section.EDIT_COPY_AS, "Wrap at " + Copier.WRAP_WIDTH + " Columns", () -> wrap.set(!wrap.get())))
                .checkedWhen(wrap::get)
                .inContextMenu();
    }

    private Command addCopy(Section section, String name, Supplier<Format> format) {
        return workbench
                .addCommand(section, name, editor -> copier.copy(taken(editor), format.get()))
                .inContextMenu();
    }

    private static void promote(@Nullable Command command, String key, String button) {
        Objects.requireNonNull(command).key(key).inToolbar(Command.Tools.COPY_AS, button);
    }

    private void cut(Editor editor) {
        Range range = editor.selectionOrByte();
        copier.copyFrom(editor.pane(), taken(editor), "Cut");
        editor.apply(Edit.replace("Cut", range, Snapshot.EMPTY));
    }

    private boolean hasBytes() {
        return workbench
                .editor()
                .filter(editor -> !editor.selectionOrByte().isEmpty())
                .isPresent();
    }

    private static Snapshot taken(Editor editor) {
        return editor.snapshot().slice(editor.selectionOrByte());
    }
}
