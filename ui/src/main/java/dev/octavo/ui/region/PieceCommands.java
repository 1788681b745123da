package dev.octavo.ui.region;

import dev.octavo.model.literal.ClipboardText;
import dev.octavo.model.region.Join;
import dev.octavo.model.region.PieceText;
import dev.octavo.model.region.Pieces;
import dev.octavo.model.region.Rejoin;
import dev.octavo.model.region.Split;
import dev.octavo.ui.commands.Command;
import dev.octavo.ui.commands.Commands;
import dev.octavo.ui.commands.Section;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.literal.Copier;
import dev.octavo.ui.workbench.Panel;
import dev.octavo.ui.workbench.PerEditor;
import dev.octavo.ui.workbench.Workbench;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** Split, and what can then be done with the pieces. Each tab keeps its own. */
final class PieceCommands {
    private static final String OPEN = "Open Piece in a Tab";
    private static final String COPY = "Copy Pieces as a Scheme List";
    private static final String EXPORT = "Export Pieces…";
    private static final String JOIN = "Join Pieces…";
    private static final String CLEAR = "Clear Pieces";

    private final Workbench workbench;
    private final Copier copier;
    private final Panel panel;
    private final SplitForm splitForm;
    private final OperationForm joinForm;
    private final PerEditor<LivePieces> byEditor;
    private @Nullable PiecesPanel view;

    PieceCommands(Workbench workbench, Copier copier) {
        this.workbench = workbench;
        this.copier = copier;
        byEditor = new PerEditor<>(workbench.pages(), LivePieces::close);
        panel = workbench.bottom().add("Pieces", "Alt+7", this::build);
        splitForm = new SplitForm(workbench, this::split);
        joinForm = new OperationForm(workbench, "Join", "Joining", fields -> {
            Supplier<Join> join = Layouts.join(fields);
            return () -> new Rejoin(current().orElseThrow().pieces().split(), join.get());
        });
        addCommands();
        panel.showingProperty().addListener((observable, was, now) -> refresh());
        workbench.editorProperty().addListener((observable, was, now) -> refresh());
    }

    private void addCommands() {
        workbench
                .addCommand(Section.REGION_SHAPE, "Split…", splitForm::open)
                .key("Shortcut+L")
                .inToolbar(Command.Tools.REGION, "Split…");
        add(OPEN, live -> Objects.requireNonNull(view).openSelected()).when(() -> view != null && view.hasSelected());
        add(COPY, live -> copy(live.pieces()));
        add(EXPORT, live -> new PieceExporter(workbench).export(live.editor(), live.pieces()));
        add(JOIN, this::join)
                .key("Shortcut+Shift+J")
                .when(() -> workbench.editor().filter(Editor::isEditable).isPresent());
        add(CLEAR, live -> {
            byEditor.remove(live.editor());
            refresh();
            workbench.focusPanes();
        });
    }

    private Command add(String name, Consumer<LivePieces> action) {
        return workbench
                .addCommand(Section.REGION_PIECES, name, editor -> current().ifPresent(action))
                .when(() -> current().isPresent());
    }

    private Optional<LivePieces> current() {
        return byEditor.inFront();
    }

    private Node build() {
        Commands commands = workbench.commands();
        view = new PiecesPanel(workbench);
        view.addButton("Open", commands.named(OPEN));
        view.addButton("Copy as List", commands.named(COPY));
        view.addButton("Export…", commands.named(EXPORT));
        view.addButton("Join…", commands.named(JOIN));
        view.addButton("Clear", commands.named(CLEAR));
        refresh();
        return view.node();
    }

    private void refresh() {
        if (view != null) {
            view.show(panel.isShowing() ? current().orElse(null) : null);
        }
    }

    private void split(Editor editor, Split split) {
        byEditor.put(editor, new LivePieces(editor, split, workbench.jobs(), this::refresh));
        refresh();
        workbench.bottom().focus(panel);
    }

    private void copy(Pieces pieces) {
        PieceText text = new PieceText(pieces.split(), pieces.bytes(), pieces.range());
        copier.copyMadeText(
                progress -> text.schemeList(ClipboardText.LIMIT, progress),
                "the pieces as a Scheme list",
                "Export the pieces, or split less.");
    }

    private void join(LivePieces live) {
        joinForm.open(
                live.editor(),
                live.pieces().range(),
                "Join the pieces of " + live.pieces().range());
    }
}
