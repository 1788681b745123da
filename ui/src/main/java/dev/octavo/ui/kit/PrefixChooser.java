package dev.octavo.ui.kit;

import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;

/**
 * Lets a prefix typed into a field choose the form in its drop-down. As on the command line only the first is one, so
 * {@code text:hex:} is text. Typing over all the text, or deleting it, starts afresh.
 */
public final class PrefixChooser<F> {
    private final TextField input;
    private final ComboBox<F> forms;
    private final Function<String, F> formOf;
    private final Function<F, String> prefixOf;
    private boolean settled;

    /** {@code formOf} gives the form that a whole text is in, with its prefix or without. */
    public PrefixChooser(TextField input, ComboBox<F> forms, Function<String, F> formOf, Function<F, String> prefixOf) {
        this.input = input;
        this.forms = forms;
        this.formOf = formOf;
        this.prefixOf = prefixOf;
        input.textProperty().addListener((observable, was, now) -> note(was, now));
    }

    /** Shows a form and a text, none of which counts as a prefix. */
    public void set(F form, String text) {
        input.clear();
        forms.setValue(form);
        input.setText(text);
        input.end();
        settled = true;
    }

    private void note(String was, String now) {
        // The selection is still the one that was typed over.
        if (now.isEmpty() || (!was.isEmpty() && input.getSelection().getLength() == was.length())) {
            settled = false;
        }
        // The text cannot be changed from within its own listener.
        Platform.runLater(this::takePrefix);
    }

    private void takePrefix() {
        String text = input.getText();
        F named = formOf.apply(text);
        String prefix = prefixOf.apply(named);
        if (!settled && text.startsWith(prefix)) {
            set(named, text.substring(prefix.length()));
        }
    }
}
