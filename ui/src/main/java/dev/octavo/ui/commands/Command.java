package dev.octavo.ui.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;

/** Something the user can do: its name, its place, its keys, when it is possible, and the doing. */
public final class Command {
    /** The toolbar's groups of buttons, from left to right. */
    public enum Tools {
        REGION,
        COPY_AS
    }

    record Button(Tools group, String label) {}

    private final Section section;
    private final String name;
    private final Runnable action;
    private final List<KeyCombination> keys = new ArrayList<>();
    private Supplier<String> label;
    private BooleanSupplier enabled = () -> true;
    private Supplier<Optional<String>> obstacle = Optional::empty;
    private @Nullable BooleanSupplier checked;
    private @Nullable Button button;
    private boolean inContextMenu;
    private boolean panesOnly;

    /** The name is in title case, and ends in "…" if the command asks for more before it acts. */
    public Command(Section section, String name, Runnable action) {
        this.section = section;
        this.name = name;
        this.action = action;
        this.label = () -> name;
    }

    /** Adds a key such as {@code Shortcut+Shift+N}. Menus show the first. */
    public Command key(String combination) {
        keys.add(KeyCombination.valueOf(combination));
        return this;
    }

    /** Makes the keys act only while the panes have the focus, so that Delete in a list never deletes bytes. */
    public Command panesOnly() {
        panesOnly = true;
        return this;
    }

    /** Adds a condition. It is asked each time the command is shown or run, so it must be quick. */
    public Command when(BooleanSupplier condition) {
        BooleanSupplier before = enabled;
        enabled = () -> before.getAsBoolean() && condition.getAsBoolean();
        return this;
    }

    /** Disables the command while there is an obstacle, which is put in words for the user who presses its key. */
    public Command unless(Supplier<Optional<String>> reason) {
        obstacle = reason;
        return when(() -> reason.get().isEmpty());
    }

    public Command checkedWhen(BooleanSupplier condition) {
        checked = condition;
        return this;
    }

    /** Has menus show a changing text, such as "Undo Typing", in place of the name. */
    public Command labelled(Supplier<String> text) {
        label = text;
        return this;
    }

    public Command inToolbar(Tools group, String buttonLabel) {
        button = new Button(group, buttonLabel);
        return this;
    }

    public Command inContextMenu() {
        inContextMenu = true;
        return this;
    }

    public Section section() {
        return section;
    }

    public String name() {
        return name;
    }

    public String label() {
        return label.get();
    }

    /** Returns the label with its submenu before it, which makes sense away from the menus: "Theme: Dark". */
    public String title() {
        return section.submenu().isEmpty() ? label() : section.submenu() + ": " + label();
    }

    public List<KeyCombination> keys() {
        return List.copyOf(keys);
    }

    public boolean isEnabled() {
        return enabled.getAsBoolean();
    }

    String whyDisabled() {
        return obstacle.get().orElseGet(() -> name.replace("\u2026", "") + " is not available now.");
    }

    @Nullable
    BooleanSupplier checked() {
        return checked;
    }

    @Nullable
    Button button() {
        return button;
    }

    boolean isInContextMenu() {
        return inContextMenu;
    }

    boolean isPanesOnly() {
        return panesOnly;
    }

    Runnable action() {
        return action;
    }
}
