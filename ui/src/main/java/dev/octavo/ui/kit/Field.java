package dev.octavo.ui.kit;

import dev.octavo.model.input.InputException;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A text field that shows beneath it, as it is typed in, what it understood or why it did not. */
public final class Field<T> {
    private final TextField input = Widgets.styled(Widgets.growing(new TextField()), "mono");
    private final Label echo = Widgets.paragraph("", "echo");
    private final HBox row = Widgets.row(input);
    private final VBox box = Widgets.styled(new VBox(row, echo), "field");
    private final ObjectProperty<Optional<T>> value = new SimpleObjectProperty<>(Optional.empty());
    private final Function<String, T> parser;
    private final Function<T, String> describer;

    /**
     * @param parser throws {@link InputException} at what it cannot read; an empty field is not scolded for it
     * @param describer words a value for the line beneath
     */
    public Field(String name, Function<String, T> parser, Function<T, String> describer) {
        this.parser = parser;
        this.describer = describer;
        input.setAccessibleText(name);
        input.textProperty().addListener((observable, was, now) -> reread());
        reread();
    }

    public VBox node() {
        return box;
    }

    public TextField input() {
        return input;
    }

    /** Returns the row that holds the text field, to put a control beside it. */
    public HBox row() {
        return row;
    }

    public ReadOnlyObjectProperty<Optional<T>> valueProperty() {
        return value;
    }

    public Optional<T> value() {
        return value.get();
    }

    /** Reads the text again, for when what it means has changed. */
    public void reread() {
        boolean wrong = false;
        try {
            T parsed = parser.apply(input.getText());
            echo.setText(describer.apply(parsed));
            value.set(Optional.of(parsed));
        } catch (InputException fault) {
            wrong = !input.getText().isEmpty();
            echo.setText(wrong ? fault.getMessage() : "");
            value.set(Optional.empty());
        }
        input.setAccessibleHelp(echo.getText());
        Widgets.setWrong(input, wrong);
        Widgets.setWrong(echo, wrong);
    }
}
