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

/** The strip at the top: menus, toolbar, and the way into the palette, which gives way in a narrow window. */
final class Header {
    private static final double WIDTH_FOR_PALETTE = 1240;

    private Header() {}

    static Region of(Commands commands, Toolbar toolbar) {
        MenuBar menus = Menus.bar(commands);
        menus.setMinWidth(Region.USE_PREF_SIZE);
        Command palette = commands.named(ViewCommands.PALETTE);
        Button search = Widgets.button("Run a command      " + KeyNames.of(palette), () -> commands.run(palette));
        search.getStyleClass().add("palette-button");
        search.setFocusTraversable(false);
        HBox header = Widgets.row(menus, Widgets.spacer(), toolbar.node(), Widgets.spacer(), search);
        header.setMinWidth(0);
        search.visibleProperty().bind(header.widthProperty().greaterThanOrEqualTo(WIDTH_FOR_PALETTE));
        search.managedProperty().bind(search.visibleProperty());
        return Widgets.styled(header, "header");
    }
}
