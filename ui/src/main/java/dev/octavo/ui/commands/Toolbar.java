package dev.octavo.ui.commands;

import dev.octavo.ui.kit.Widgets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** The buttons of the commands that ask for one. They never take the focus from the panes. */
public final class Toolbar {
    private final Commands commands;
    private final Map<Command, Button> buttons = new LinkedHashMap<>();
    private final List<Node> copying = new ArrayList<>();
    private final HBox box = new HBox();
    private final Button more = new Button("More…");

    public Toolbar(Commands commands) {
        this.commands = commands;
        box.getStyleClass().add("tools");
        box.getChildren().addAll(group(Command.Tools.REGION));
        Label caption = new Label("Copy as");
        caption.setMinWidth(Region.USE_PREF_SIZE);
        copying.add(caption);
        copying.addAll(group(Command.Tools.COPY_AS));
        copying.add(moreFormats());
        box.getChildren().addAll(copying);
        refresh();
    }

    public Region node() {
        return box;
    }

    /** Leaves out the buttons that copy, or brings them back. */
    public void setNarrow(boolean narrow) {
        copying.forEach(node -> Widgets.setShown(node, !narrow));
    }

    /** Asks each command again whether it is enabled. */
    public void refresh() {
        buttons.forEach((command, button) -> button.setDisable(!command.isEnabled()));
        more.setDisable(buttons.keySet().stream()
                .noneMatch(command -> command.section() == Section.EDIT_COPY_AS && command.isEnabled()));
    }

    /** Returns what a pop-over should point at: the button of the command now running, or else the whole toolbar. */
    public Node anchor() {
        return commands.running().<Node>map(buttons::get).orElse(box);
    }

    private List<Button> group(Command.Tools group) {
        List<Button> made = new ArrayList<>();
        for (Command command : commands.all()) {
            Command.Button wanted = command.button();
            if (wanted != null && wanted.group() == group) {
                Button button = button(command, wanted.label());
                buttons.put(command, button);
                made.add(button);
            }
        }
        return made;
    }

    private Button moreFormats() {
        more.setFocusTraversable(false);
        more.setMinWidth(Region.USE_PREF_SIZE);
        more.setAccessibleText("Copy as another format");
        more.setOnAction(event -> Menus.of(commands, Section.EDIT_COPY_AS).show(more, Side.BOTTOM, 0, 4));
        return more;
    }

    private Button button(Command command, String label) {
        Button button = new Button(label);
        button.setMnemonicParsing(false);
        button.setFocusTraversable(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setAccessibleText(command.title());
        button.setOnAction(event -> commands.run(command));
        // A tooltip is a window, too dear to make for every button at start-up.
        button.setOnMouseEntered(event -> {
            if (button.getTooltip() == null) {
                button.setTooltip(new Tooltip((command.title() + "   " + KeyNames.of(command)).strip()));
            }
        });
        return button;
    }
}
