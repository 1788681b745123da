package dev.octavo.ui.commands;

import dev.octavo.model.input.FuzzyMatch;
import dev.octavo.ui.kit.Dialogs;
import dev.octavo.ui.kit.LongList;
import dev.octavo.ui.kit.Widgets;
import java.util.Comparator;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Every command, found by a few of its letters. */
public final class CommandPalette {
    private final Commands commands;
    private final Dialogs dialogs;
    private final TextField query = new TextField();
    private final LongList list = new LongList("Commands", this::row);
    private List<Command> found = List.of();

    private CommandPalette(Commands commands, Dialogs dialogs) {
        this.commands = commands;
        this.dialogs = dialogs;
    }

    public static void show(Commands commands, Dialogs dialogs) {
        new CommandPalette(commands, dialogs).show();
    }

    private void show() {
        query.setId("palette-query");
        query.setPromptText("Run a command");
        query.setAccessibleText("Run a command");
        query.textProperty().addListener(observable -> filter());
        query.addEventFilter(KeyEvent.KEY_PRESSED, this::steer);
        list.node().setFocusTraversable(false);
        list.setPlaceholder("No command matches.");
        list.setOnActivate(this::run);
        list.activateOnClick();
        list.node().setPrefHeight(12 * LongList.ROW_HEIGHT);
        filter();
        dialogs.show(Widgets.styled(new VBox(query, list.node()), "palette"), query, () -> {});
    }

    private void filter() {
        String text = query.getText();
        found = FuzzyMatch.rank(text, commands.all(), Command::title).stream()
                .sorted(Comparator.comparing(command -> !command.isEnabled()))
                .toList();
        list.reset(found.size());
        list.select(0);
    }

    private void steer(KeyEvent event) {
        switch (event.getCode()) {
            case UP, DOWN, PAGE_UP, PAGE_DOWN, ENTER -> list.press(event);
            default -> {}
        }
    }

    private void run(long index) {
        if (index >= 0 && found.get((int) index).isEnabled()) {
            dialogs.close();
            commands.run(found.get((int) index));
        }
    }

    private Node row(long index) {
        Command command = found.get((int) index);
        HBox row = Widgets.row(
                Widgets.label(command.title()),
                Widgets.muted(command.section().menu()),
                Widgets.spacer(),
                Widgets.muted(KeyNames.of(command)));
        row.setDisable(!command.isEnabled());
        return row;
    }
}
