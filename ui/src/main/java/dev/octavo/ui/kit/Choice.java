package dev.octavo.ui.kit;

import javafx.scene.control.Button;

/** One button of a dialog or notice. */
public record Choice(String label, Role role, Runnable action) {
    /** How the button looks and which key presses it. */
    public enum Role {
        /** Has the focus at first, so Enter presses it. */
        PRIMARY,
        PLAIN,
        /** Loses something. */
        DANGER,
        /** Escape presses it. */
        CANCEL
    }

    public static Choice primary(String label, Runnable action) {
        return new Choice(label, Role.PRIMARY, action);
    }

    public static Choice plain(String label, Runnable action) {
        return new Choice(label, Role.PLAIN, action);
    }

    public static Choice danger(String label, Runnable action) {
        return new Choice(label, Role.DANGER, action);
    }

    public static Choice cancel() {
        return new Choice("Cancel", Role.CANCEL, () -> {});
    }

    /** Returns a button that first puts away whatever it stands in. */
    Button button(Runnable dismiss) {
        Button button = Widgets.button(label, () -> {
            dismiss.run();
            action.run();
        });
        return switch (role) {
            case PRIMARY -> Widgets.styled(button, "accent");
            case DANGER -> Widgets.styled(button, "danger", "button-outlined");
            case PLAIN, CANCEL -> button;
        };
    }
}
