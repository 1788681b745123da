package dev.octavo.ui.window;

import dev.octavo.ui.commands.Command;
import dev.octavo.ui.commands.Commands;
import dev.octavo.ui.commands.KeyNames;
import dev.octavo.ui.commands.Menus;
import dev.octavo.ui.commands.Toolbar;
import dev.octavo.ui.kit.Widgets;
import javafx.scene.control.Button;
import javafx.scene.control.MenuBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** The strip at the top: menus, toolbar, and the way into the palette. In a narrow window the last give way. */
final class Header {
    private static final double WIDTH_FOR_COPYING = 1110;
    private static final double WIDTH_FOR_PALETTE = 1230;
    private static final double WIDTH_FOR_KEYS = 1340;

    private Header() {}

    static Region of(Commands commands, Toolbar toolbar) {
        MenuBar menus = Menus.bar(commands);
        menus.setMinWidth(Region.USE_PREF_SIZE);
        Command palette = commands.named(ViewCommands.PALETTE);
        String name = "Run a command";
        Button search = Widgets.button(name, () -> commands.run(palette));
        search.getStyleClass().add("palette-button");
        search.setFocusTraversable(false);
        HBox header = Widgets.row(menus, Widgets.spacer(), toolbar.node(), Widgets.spacer(), search);
        header.setMinWidth(0);
        header.widthProperty().addListener((observable, was, width) -> {
            search.setText(width.doubleValue() < WIDTH_FOR_KEYS ? name : name + "      " + KeyNames.of(palette));
            toolbar.setNarrow(width.doubleValue() < WIDTH_FOR_COPYING);
            Widgets.setShown(search, width.doubleValue() >= WIDTH_FOR_PALETTE);
        });
        return Widgets.styled(header, "header");
    }
}
