package dev.octavo.ui.window;

import dev.octavo.ui.commands.Command;
import dev.octavo.ui.commands.KeyNames;
import dev.octavo.ui.commands.Section;
import dev.octavo.ui.kit.Choice;
import dev.octavo.ui.kit.LongList;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** The Help menu. */
final class Help {
    /** A line of the list of keys. */
    record Key(String group, String action, String keys) {}

    /** The keys that the panes answer themselves, which are not commands. */
    private static final List<Key> OF_PANES = List.of(
            new Key("Panes", "Next pane, previous pane", "Tab, Shift+Tab"),
            new Key("Panes", "Move; with Shift, select", "Arrows, Home, End, Page Up, Page Down"),
            new Key("Panes", "Start or end of the file", "Ctrl+Home, Ctrl+End"),
            new Key("Panes", "Move by eight bytes", "Ctrl+Left, Ctrl+Right"),
            new Key("Panes", "Move by one hex digit", "Alt+Left, Alt+Right"),
            new Key("Panes", "Scroll by a row", "Ctrl+Up, Ctrl+Down"),
            new Key("Panes", "Delete the byte before", "Backspace"),
            new Key("Literal, Text", "Apply the edited text", "Ctrl+Enter"),
            new Key("Window", "Context menu", "Menu or Shift+F10"),
            new Key("Window", "Cancel work, dismiss a notice, return to the panes", "Escape"));

    private Help() {}

    static void install(Workbench workbench) {
        workbench.commands().add(new Command(Section.HELP, "Keys", () -> showKeys(workbench)).key("F1"));
        workbench.commands().add(new Command(Section.HELP, "About Octavo", () -> showAbout(workbench)));
    }

    static List<Key> keys(Workbench workbench) {
        List<Key> keys = new ArrayList<>();
        for (Command command : workbench.commands().all()) {
            if (!command.keys().isEmpty()) {
                String action = command.section().submenu().isEmpty() ? command.name() : command.title();
                keys.add(new Key(command.section().menu(), action, KeyNames.allOf(command)));
            }
        }
        keys.addAll(OF_PANES);
        return keys;
    }

    private static void showKeys(Workbench workbench) {
        List<Key> keys = keys(workbench);
        LongList list = new LongList("Keys", index -> row(keys.get((int) index)));
        list.reset(keys.size());
        list.node().setPrefSize(640, 16 * LongList.ROW_HEIGHT);
        Node close = Widgets.row(Widgets.spacer(), Widgets.button("Close", workbench.dialogs()::close));
        VBox content = Widgets.styled(new VBox(Widgets.label("Keys", "title-4"), list.node(), close), "sheet");
        workbench.dialogs().show(content, list.node(), () -> {});
    }

    private static Node row(Key key) {
        return Widgets.row(
                Widgets.label(key.group(), "text-muted", "key-group"),
                Widgets.label(key.action()),
                Widgets.spacer(),
                Widgets.muted(key.keys()));
    }

    private static void showAbout(Workbench workbench) {
        String version = Objects.requireNonNullElse(Help.class.getPackage().getImplementationVersion(), "");
        workbench
                .dialogs()
                .ask(
                        ("Octavo " + version).strip(),
                        "A hex and text editor that shows each byte three ways: in hex, in ASCII and in the notation of"
                                + " SRFI-207.\n\nRunning on Java "
                                + Runtime.version().feature() + " and JavaFX "
                                + System.getProperty("javafx.version") + ".",
                        Choice.primary("Close", () -> {}));
    }
}
