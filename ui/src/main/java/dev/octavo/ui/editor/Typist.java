package dev.octavo.ui.editor;

import dev.octavo.model.bytes.BytestringException;
import dev.octavo.model.bytes.Notation;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.InputException;
import dev.octavo.model.input.Typing;
import dev.octavo.model.storage.Failures;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** Turns typed characters into edits, by the rules of the pane that has the focus. */
final class Typist {
    private final Editor editor;
    private final Consumer<String> onRefusal;
    private final StringProperty pending = new SimpleStringProperty("");

    /** The bytes as the last keystroke left them. Any other edit, or a move of the caret, ends the run. */
    private @Nullable Snapshot runEnd;

    Typist(Editor editor, Consumer<String> onRefusal) {
        this.editor = editor;
        this.onRefusal = onRefusal;
        editor.selectionProperty().addListener((observable, was, now) -> endRun());
        editor.paneProperty().addListener((observable, was, now) -> endRun());
    }

    /** Holds the start of an escape that is being typed in the notation pane. */
    ReadOnlyStringProperty pendingProperty() {
        return pending;
    }

    void type(int codePoint) {
        if (!mayEdit()) {
            return;
        }
        String character = Character.toString(codePoint);
        switch (editor.pane()) {
            case HEX -> typeHex(codePoint);
            case ASCII -> typeText(character);
            case NOTATION -> typeNotation(character);
        }
    }

    void backspace() {
        if (!pending.get().isEmpty()) {
            pending.set(pending.get().substring(0, pending.get().length() - 1));
        } else if (mayEdit()) {
            strike(typing().backspace());
        }
    }

    void delete() {
        if (mayEdit()) {
            strike(typing().delete());
        }
    }

    /** Drops a half-typed escape, and returns whether there was one. */
    boolean abandonEscape() {
        boolean wasPending = !pending.get().isEmpty();
        pending.set("");
        return wasPending;
    }

    /** A space does nothing, so that bytes can be typed as they are written. */
    private void typeHex(int codePoint) {
        if (HexFormat.isHexDigit(codePoint)) {
            try {
                strike(typing().enterDigit(HexFormat.fromHexDigit(codePoint)));
            } catch (IOException failure) {
                onRefusal.accept(Failures.describe(failure));
            }
        } else if (codePoint != ' ') {
            onRefusal.accept(InputException.quote(Character.toString(codePoint))
                    + " is not a hex digit. Press Tab to type text in the next pane.");
        }
    }

    /** Windows sends a character beyond the first plane as two events, one for each half. */
    private void typeText(String character) {
        String text = pending.get() + character;
        if (Character.isHighSurrogate(text.charAt(text.length() - 1))) {
            pending.set(character);
        } else if (StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
            strike(typing().enter(text.getBytes(StandardCharsets.UTF_8)));
        } else {
            pending.set("");
        }
    }

    /** A quote needs no backslash here: there is no literal for it to end. */
    private void typeNotation(String character) {
        String text = pending.get() + character;
        try {
            if (text.equals("\\ ")) {
                onRefusal.accept("A backslash and a space are not an escape. For the backslash itself, type \\\\.");
            } else {
                strike(typing().enter(Notation.decodeContent(text.equals("\"") ? "\\\"" : text)
                        .toByteArray()));
            }
        } catch (BytestringException fault) {
            if (fault.isIncomplete()) {
                pending.set(text);
            } else {
                onRefusal.accept(fault.reason() + ".");
            }
        }
    }

    private Typing typing() {
        boolean lowNibble =
                editor.pane() == Pane.HEX && editor.selectionProperty().get().lowNibble();
        return new Typing(editor.snapshot(), editor.selection(), lowNibble, editor.isInserting());
    }

    private void strike(Typing.Stroke stroke) {
        editor.type(stroke.edit(), stroke.lowNibble(), editor.snapshot().equals(runEnd));
        pending.set("");
        runEnd = editor.snapshot();
    }

    private void endRun() {
        runEnd = null;
        pending.set("");
    }

    private boolean mayEdit() {
        editor.whyNotEditable().ifPresent(onRefusal);
        return editor.isEditable();
    }
}
