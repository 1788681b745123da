package dev.octavo.ui.window;

import dev.octavo.ui.commands.Command;
import dev.octavo.ui.commands.CommandPalette;
import dev.octavo.ui.commands.Section;
import dev.octavo.ui.editor.Pane;
import dev.octavo.ui.settings.Settings;
import dev.octavo.ui.workbench.Page;
import dev.octavo.ui.workbench.Pages;
import dev.octavo.ui.workbench.Workbench;
import java.util.List;
import javafx.beans.property.ObjectProperty;

/** The commands that change how things are shown, and those that move between tabs and close them. */
record ViewCommands(Workbench workbench) {
    static final String PALETTE = "Command Palette\u2026";

    static void install(Workbench workbench) {
        ViewCommands view = new ViewCommands(workbench);
        view.add(Section.VIEW_PALETTE, PALETTE, () -> CommandPalette.show(workbench.commands(), workbench.dialogs()))
                .key("Shortcut+Shift+P");
        view.addLayout(workbench.settings());
        view.addAppearance(workbench.settings());
        view.addTabs(workbench.pages());
    }

    private void addLayout(Settings settings) {
        toggle(Section.VIEW_SIDE_PANELS, "Side Dock", workbench.side().openProperty())
                .key("F9");
        toggle(Section.VIEW_BOTTOM_PANELS, "Bottom Dock", workbench.bottom().openProperty())
                .key("Shortcut+J");
        for (Pane pane : Pane.values()) {
            toggle(Section.VIEW_PANES, pane.title(), pane.switchIn(settings))
                    .when(() -> !Pane.shownIn(settings).equals(List.of(pane)));
        }
        option(Section.VIEW_ROW, "As Many as Fit", settings.bytesPerRow(), Settings.FIT);
        for (int width : new int[] {8, 16, 24, 32, 48, 64}) {
            option(Section.VIEW_ROW, Integer.toString(width), settings.bytesPerRow(), width);
        }
        toggle(Section.VIEW_NUMBERS, "Upper-Case Hex", settings.upperCaseHex());
        toggle(Section.VIEW_NUMBERS, "Decimal Offsets", settings.decimalOffsets());
    }

    private void addAppearance(Settings settings) {
        option(Section.VIEW_THEME, "System", settings.theme(), Settings.Theme.SYSTEM);
        option(Section.VIEW_THEME, "Light", settings.theme(), Settings.Theme.LIGHT);
        option(Section.VIEW_THEME, "Dark", settings.theme(), Settings.Theme.DARK);
        ObjectProperty<Integer> size = settings.fontSize();
        add(Section.VIEW_FONT, "Font\u2026", () -> FontPicker.show(workbench));
        add(Section.VIEW_FONT, "Larger Text", () -> size.set(size.get() + 1))
                .key("Shortcut+Plus")
                .key("Shortcut+Equals")
                .key("Shortcut+Shift+Plus")
                .key("Shortcut+Shift+Equals")
                .key("Shortcut+Add")
                .when(() -> size.get() < Settings.MOST_FONT_SIZE);
        add(Section.VIEW_FONT, "Smaller Text", () -> size.set(size.get() - 1))
                .key("Shortcut+Minus")
                .key("Shortcut+Subtract")
                .when(() -> size.get() > Settings.LEAST_FONT_SIZE);
        add(Section.VIEW_FONT, "Normal Text Size", () -> size.set(Settings.DEFAULT_FONT_SIZE))
                .key("Shortcut+0");
    }

    private void addTabs(Pages pages) {
        add(Section.VIEW_FOCUS, "Next Tab", () -> turn(pages, 1))
                .key("Ctrl+Page Down")
                .key("Ctrl+Tab")
                .when(() -> pages.all().size() > 1);
        add(Section.VIEW_FOCUS, "Previous Tab", () -> turn(pages, -1))
                .key("Ctrl+Page Up")
                .key("Ctrl+Shift+Tab")
                .when(() -> pages.all().size() > 1);
        add(Section.FILE_CLOSE, "Close Tab", () -> pages.active().ifPresent(pages::close))
                .key("Shortcut+W")
                .when(() -> pages.active().isPresent());
        add(Section.FILE_CLOSE, "Quit", workbench::quit).key("Shortcut+Q");
    }

    private static void turn(Pages pages, int step) {
        List<Page> all = pages.all();
        pages.show(all.get(Math.floorMod(all.indexOf(pages.active().orElseThrow()) + step, all.size())));
    }

    private Command toggle(Section section, String name, ObjectProperty<Boolean> flag) {
        return add(section, name, () -> flag.set(!flag.get())).checkedWhen(flag::get);
    }

    private <T> void option(Section section, String name, ObjectProperty<T> setting, T value) {
        add(section, name, () -> setting.set(value)).checkedWhen(() -> value.equals(setting.get()));
    }

    private Command add(Section section, String name, Runnable action) {
        return workbench.commands().add(new Command(section, name, action));
    }
}
