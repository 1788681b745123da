package dev.octavo.ui.kit;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.input.ByteForm;
import dev.octavo.model.literal.Excerpt;
import java.util.Arrays;
import java.util.List;
import javafx.scene.control.ComboBox;

/** A field for BYTES. A drop-down stands for the prefix, and typing a prefix chooses it too. */
public final class BytesField {
    private static final int MOST_SHOWN = 24;

    private BytesField() {}

    public static Field<byte[]> of(String name, ByteForm initial) {
        ComboBox<ByteForm> forms = Widgets.dropDown(name + " form", List.of(ByteForm.values()), ByteForm::label);
        forms.setValue(initial);
        Field<byte[]> field = new Field<>(name, text -> forms.getValue().parse(text), BytesField::describe);
        field.row().getChildren().add(forms);
        field.input().promptTextProperty().bind(forms.valueProperty().map(ByteForm::example));
        forms.valueProperty().addListener((observable, was, now) -> field.reread());
        new PrefixChooser<>(field.input(), forms, ByteForm::of, ByteForm::prefix);
        return field;
    }

    /** Returns a count of the bytes and the first of them in notation. */
    public static String describe(byte[] bytes) {
        byte[] first = Arrays.copyOf(bytes, Math.min(bytes.length, MOST_SHOWN));
        return Quantities.bytes(bytes.length) + ": " + Excerpt.notation(first, first.length == bytes.length);
    }
}
