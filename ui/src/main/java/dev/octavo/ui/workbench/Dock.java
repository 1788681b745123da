package dev.octavo.ui.workbench;

import dev.octavo.ui.commands.Command;
import dev.octavo.ui.commands.Commands;
import dev.octavo.ui.commands.Section;
import dev.octavo.ui.kit.Focus;
import dev.octavo.ui.settings.Preferences;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** The panels at one edge of the window, of which one shows at a time, or none. */
public final class Dock {
    private final Commands commands;
    private final Section section;
    private final List<Panel> panels = new ArrayList<>();
    private final ObjectProperty<Boolean> open;
    private final ObjectProperty<String> chosen;
    private final ObjectProperty<Integer> extent;
    private final ObjectProperty<@Nullable Node> content = new SimpleObjectProperty<>();
    private boolean awake;

    Dock(String key, int defaultExtent, Preferences preferences, Commands commands, Section section) {
        this.section = section;
        this.commands = commands;
        open = preferences.flag(key + ".open", true);
        chosen = preferences.text(key + ".panel", "");
        extent = preferences.number(key + ".size", defaultExtent, 100, 4000);
        open.addListener((observable, was, now) -> update());
        chosen.addListener((observable, was, now) -> update());
    }

    /** Adds a panel, and a command with the given key that shows and focuses it, or hides it if it has the focus. */
    public Panel add(String title, String key, Supplier<Node> builder) {
        Panel panel = new Panel(title, builder);
        panels.add(panel);
        commands.add(new Command(section, title, () -> toggle(panel)).key(key).checkedWhen(panel::isShowing));
        return panel;
    }

    /** Shows the panel and leaves the focus where it is. */
    public void show(Panel panel) {
        chosen.set(panel.title());
        open.set(true);
    }

    /** Shows the panel and gives its first control the focus. */
    public void focus(Panel panel) {
        show(panel);
        if (panel.isShowing()) {
            Focus.enter(panel.content());
        }
    }

    public List<Panel> panels() {
        return List.copyOf(panels);
    }

    /** Returns the panel whose tab is chosen, whether or not the dock is open. */
    public Optional<Panel> chosen() {
        return panels.stream()
                .filter(panel -> panel.title().equals(chosen.get()))
                .findFirst()
                .or(() -> panels.stream().findFirst());
    }

    public ObjectProperty<Boolean> openProperty() {
        return open;
    }

    /** Holds the dock's width or height, in pixels. */
    public ObjectProperty<Integer> extentProperty() {
        return extent;
    }

    /** Holds the content of the panel that shows. */
    public ReadOnlyObjectProperty<@Nullable Node> contentProperty() {
        return content;
    }

    /** Lets panels show, or stops them. They wait for a file, and for its rows to be painted first. */
    public void setAwake(boolean value) {
        awake = value;
        update();
    }

    private void toggle(Panel panel) {
        boolean inUse = panel.isShowing() && (panel.content().isFocusWithin() || !Focus.enter(panel.content()));
        if (inUse) {
            open.set(false);
        } else {
            focus(panel);
        }
    }

    private void update() {
        Panel shown = awake && open.get() ? chosen().orElse(null) : null;
        panels.forEach(panel -> panel.setShowing(panel.equals(shown)));
        content.set(shown == null ? null : shown.content());
    }
}
