package dev.octavo.ui.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** Menus made from the command table. Each is filled as it opens, so it is never stale and costs nothing before. */
public final class Menus {
    private Menus() {}

    /** Returns the menu bar. Alt and a menu's first letter opens it. */
    public static MenuBar bar(Commands commands) {
        MenuBar bar = new MenuBar();
        Arrays.stream(Section.values()).map(Section::menu).distinct().forEach(title -> {
            // A menu with no items would not open.
            Menu menu = new Menu("_" + title, null, new MenuItem());
            menu.setOnShowing(event -> menu.getItems()
                    .setAll(items(commands, command -> command.section().menu().equals(title))));
            bar.getMenus().add(menu);
        });
        return bar;
    }

    /** Returns the panes' context menu as it is now, with what comes from the File menu last. */
    public static ContextMenu context(Commands commands) {
        Predicate<Command> ofFiles = command -> command.section().compareTo(Section.EDIT_HISTORY) < 0;
        List<MenuItem> items = items(commands, ofFiles.negate().and(Command::isInContextMenu));
        items.addAll(items(commands, ofFiles.and(Command::isInContextMenu)));
        return new ContextMenu(items.toArray(MenuItem[]::new));
    }

    /** Returns one section as a menu of its own, as it is now. */
    public static ContextMenu of(Commands commands, Section section) {
        return new ContextMenu(commands.all().stream()
                .filter(command -> command.section() == section)
                .map(command -> item(commands, command))
                .toArray(MenuItem[]::new));
    }

    private static List<MenuItem> items(Commands commands, Predicate<Command> wanted) {
        List<Command> chosen = commands.all().stream().filter(wanted).toList();
        List<MenuItem> items = new ArrayList<>();
        for (Section section : Section.values()) {
            MenuItem[] group = chosen.stream()
                    .filter(command -> command.section() == section)
                    .map(command -> item(commands, command))
                    .toArray(MenuItem[]::new);
            if (group.length == 0) {
                continue;
            }
            List<MenuItem> into = section.submenu().isEmpty()
                    ? items
                    : submenu(items, section.submenu()).getItems();
            if (!into.isEmpty()) {
                into.add(new SeparatorMenuItem());
            }
            into.addAll(List.of(group));
        }
        return items;
    }

    /** Returns the last item if it is the submenu with this title; else adds one. */
    private static Menu submenu(List<MenuItem> items, String title) {
        if (!items.isEmpty()
                && items.get(items.size() - 1) instanceof Menu last
                && last.getText().equals(title)) {
            return last;
        }
        Menu menu = new Menu(title);
        items.add(menu);
        return menu;
    }

    private static MenuItem item(Commands commands, Command command) {
        BooleanSupplier checked = command.checked();
        MenuItem item = checked == null ? new MenuItem() : checkItem(checked.getAsBoolean());
        item.setMnemonicParsing(false);
        item.setText(command.label());
        item.setDisable(!command.isEnabled());
        command.keys().stream().findFirst().ifPresent(item::setAccelerator);
        item.setOnAction(event -> commands.run(command));
        return item;
    }

    private static MenuItem checkItem(boolean selected) {
        CheckMenuItem item = new CheckMenuItem();
        item.setSelected(selected);
        return item;
    }
}
