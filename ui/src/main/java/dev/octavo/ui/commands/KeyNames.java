package dev.octavo.ui.commands;

import java.util.stream.Collectors;
import javafx.scene.input.KeyCombination;

/** A command's keys as this platform writes them. */
public final class KeyNames {
    private KeyNames() {}

    /** Returns the main key, or nothing. */
    public static String of(Command command) {
        return command.keys().isEmpty() ? "" : name(command.keys().get(0));
    }

    /** Returns the main key and its first alternative. Any further ones only cover other keyboard layouts. */
    public static String allOf(Command command) {
        return command.keys().stream().map(KeyNames::name).distinct().limit(2).collect(Collectors.joining(" or "));
    }

    /** JavaFX draws some keys as symbols that few fonts have. */
    private static String name(KeyCombination key) {
        return key.getDisplayText()
                .replace("\u2191", "Up")
                .replace("\u2193", "Down")
                .replace("\u21B9", "Tab")
                .replace("\u2326", "Delete")
                .replace("\u21B5", "Enter");
    }
}
