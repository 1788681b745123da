package dev.octavo.ui.commands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** The table of every command. Menus, toolbar, context menu, palette and Help all read it. */
public final class Commands {
    private final List<Supplier<List<Command>>> sources = new ArrayList<>();
    private final BooleanSupplier blocked;
    private @Nullable Command running;

    /** No command runs while the condition holds, as it does behind a dialog. */
    public Commands(BooleanSupplier blocked) {
        this.blocked = blocked;
    }

    public Command add(Command command) {
        sources.add(() -> List.of(command));
        return command;
    }

    /** Adds commands that come and go, such as the recent files. They are asked for anew each time. */
    public void addChanging(Supplier<List<Command>> commands) {
        sources.add(commands);
    }

    /** Returns the commands by section, and within a section in the order they were added. */
    public List<Command> all() {
        List<Command> all = new ArrayList<>();
        sources.forEach(source -> all.addAll(source.get()));
        all.sort(Comparator.comparing(Command::section));
        return all;
    }

    /** Returns the command with this name, which must exist. */
    public Command named(String name) {
        return all().stream()
                .filter(command -> command.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No command is named " + name));
    }

    /** Runs the command if it is enabled. */
    public void run(Command command) {
        if (blocked.getAsBoolean() || !command.isEnabled()) {
            return;
        }
        running = command;
        try {
            command.action().run();
        } finally {
            running = null;
        }
    }

    /**
     * Runs the command that a pressed key belongs to. The event is consumed even if that command may not run now, or
     * the accelerator that its menu item shows would run it after all. The consumer is told why not.
     */
    public void dispatch(KeyEvent pressed, boolean inPanes, Consumer<String> onRefusal) {
        for (Command command : all()) {
            if (command.keys().stream().anyMatch(key -> key.match(pressed))) {
                pressed.consume();
                if (command.isPanesOnly() && !inPanes) {
                    return;
                }
                if (command.isEnabled()) {
                    run(command);
                } else {
                    onRefusal.accept(command.whyDisabled());
                }
                return;
            }
        }
    }

    Optional<Command> running() {
        return Optional.ofNullable(running);
    }
}
