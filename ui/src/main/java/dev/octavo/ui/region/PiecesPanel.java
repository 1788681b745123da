package dev.octavo.ui.region;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.Names;
import dev.octavo.model.region.Pieces;
import dev.octavo.model.region.Preview;
import dev.octavo.ui.commands.Command;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.LongList;
import dev.octavo.ui.kit.Lookups;
import dev.octavo.ui.kit.Problems;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.animation.PauseTransition;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Lists the pieces as they are found. Choosing one selects it in the panes, and Enter opens it in a tab. */
final class PiecesPanel {
    private static final int NOTATION_WIDTH = 96;
    private static final int DELIMITER_WIDTH = 24;
    private static final Duration TICK = Duration.millis(150);

    private final Workbench workbench;
    private final LongList list = new LongList("Pieces", this::row);
    private final Lookups<Range> places;
    private final Label summary = Widgets.muted("");
    private final HBox bar = Widgets.styled(Widgets.row(summary, Widgets.spacer()), "panel-bar");
    private final VBox box = Widgets.styled(new VBox(list.node(), bar), "pieces");
    private final Map<Button, Command> buttons = new HashMap<>();
    private final PauseTransition tick = new PauseTransition(TICK);
    private final InvalidationListener enabler = observable -> enableButtons();
    private @Nullable LivePieces live;

    PiecesPanel(Workbench workbench) {
        this.workbench = workbench;
        places = new Lookups<>(workbench.jobs(), list::refresh);
        workbench.pages().addCloseListener(closed -> places.forget());
        tick.setOnFinished(event -> refresh());
        list.setOnSelect(number -> {
            withPiece(number, (editor, piece) -> editor.select(piece));
            enableButtons();
        });
        list.setOnActivate(number -> openSelected());
        workbench.settings().decimalOffsets().addListener((observable, was, now) -> list.refresh());
    }

    Node node() {
        return box;
    }

    void addButton(String label, Command command) {
        Button button = Widgets.button(label, () -> workbench.commands().run(command));
        button.setAccessibleText(command.name());
        buttons.put(button, command);
        bar.getChildren().add(button);
    }

    /** Shows these pieces as they are now, or none. */
    void show(@Nullable LivePieces next) {
        if (!Objects.equals(next, live)) {
            watched().forEach(state -> state.removeListener(enabler));
            live = next;
            watched().forEach(state -> state.addListener(enabler));
            list.reset(0);
        }
        refresh();
    }

    boolean hasSelected() {
        return live != null && list.selected() >= 0;
    }

    void openSelected() {
        long number = list.selected();
        withPiece(
                number,
                (editor, piece) -> workbench.open(
                        editor.name() + " piece " + (number + 1),
                        editor.snapshot().slice(piece)));
    }

    private List<Observable> watched() {
        return live == null
                ? List.of()
                : List.of(live.editor().readOnlyProperty(), live.editor().busyWithProperty());
    }

    private void refresh() {
        Widgets.setShown(bar, live != null);
        if (live == null) {
            list.setPlaceholder(
                    "The pieces of a split are listed here. Choose Region \u203A Split… to cut at a delimiter.");
            return;
        }
        live.collect();
        if (live.isCollecting()) {
            tick.playFromStart();
        }
        Pieces pieces = live.pieces();
        // Rows wait blank while an edit is caught up with, so that the list keeps its place.
        list.setCount(live.isCollecting() ? Math.max(pieces.size(), list.count()) : pieces.size());
        list.setPlaceholder(pieces.isComplete() ? "No bytes, so no pieces." : "");
        summary.setText(describe(pieces, live.isCollecting()));
        enableButtons();
    }

    private void enableButtons() {
        buttons.forEach((button, command) -> button.setDisable(!command.isEnabled()));
    }

    private static String describe(Pieces pieces, boolean collecting) {
        String count = Quantities.count(pieces.size(), "piece", "pieces");
        String state = collecting ? count + " so far" : "Stopped after " + count;
        return (pieces.isComplete() ? count : state) + " in " + pieces.range() + ", split on "
                + notation(Snapshot.of(pieces.split().delimiter().toByteArray()), DELIMITER_WIDTH) + ", "
                + Names.of(pieces.split().grammar());
    }

    private void withPiece(long number, BiConsumer<Editor, Range> action) {
        LivePieces shown = Objects.requireNonNull(live);
        Pieces pieces = shown.pieces();
        try {
            if (number < pieces.size()) {
                places.then(progress -> pieces.get(number, progress), piece -> {
                    if (shown.equals(live) && shown.editor().snapshot().equals(pieces.bytes())) {
                        action.accept(shown.editor(), piece);
                    }
                });
            }
        } catch (IOException failure) {
            workbench.notices().error(Problems.describe(failure));
        }
    }

    private Node row(long number) {
        Pieces pieces = Objects.requireNonNull(live).pieces();
        if (number >= pieces.size()) {
            return Widgets.muted("");
        }
        try {
            Optional<Range> place = places.get(pieces, number, progress -> pieces.get(number, progress));
            if (place.isEmpty()) {
                return Widgets.muted("\u2026");
            }
            Range piece = place.get();
            return Widgets.row(
                    Widgets.label(Quantities.number(number + 1), "mono", "text-muted", "number"),
                    Widgets.label(workbench.settings().offset(piece.start()), "mono", "offset"),
                    Widgets.label(Quantities.bytes(piece.length()), "mono", "text-muted", "length"),
                    Widgets.label(notation(pieces.bytes().slice(piece), NOTATION_WIDTH), "mono"));
        } catch (IOException failure) {
            return Widgets.muted(Problems.describe(failure));
        }
    }

    private static String notation(Snapshot bytes, int width) {
        try {
            return Preview.of(bytes).notation(width);
        } catch (IOException failure) {
            return Problems.describe(failure);
        }
    }
}
