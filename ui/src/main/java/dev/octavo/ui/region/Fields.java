package dev.octavo.ui.region;

import dev.octavo.model.bytes.Bytestring;
import dev.octavo.model.bytes.Encoding;
import dev.octavo.model.bytes.Grammar;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.input.ByteForm;
import dev.octavo.model.input.ByteSet;
import dev.octavo.model.input.Names;
import dev.octavo.model.input.Offsets;
import dev.octavo.ui.kit.BytesField;
import dev.octavo.ui.kit.Field;
import dev.octavo.ui.kit.Form;
import dev.octavo.ui.kit.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;

/**
 * The fields of one pop-over. Each method adds one and returns what reads it, which may be asked while all
 * {@linkplain #areComplete are complete}. They outlive the pop-over, so it opens again as it was left.
 */
final class Fields {
    private record Row(String label, Node control) {}

    private final List<Row> rows = new ArrayList<>();
    private final List<Field<?>> typed = new ArrayList<>();
    private Runnable onChange = () -> {};

    Supplier<Long> length(String label, String initial) {
        Field<Long> field = new Field<>(label, Offsets::parseLength, Quantities::bytes);
        field.input().setPromptText("512, 0x200 or 1MiB");
        return add(label, field, initial);
    }

    Supplier<Bytestring> bytes(String label, ByteForm form, String initial) {
        Supplier<byte[]> bytes = add(label, BytesField.of(label, form), initial);
        return () -> Bytestring.copyOf(bytes.get());
    }

    Supplier<ByteSet> set(String label, String initial) {
        return add(label, NamedField.ofSet(label), initial);
    }

    Supplier<Grammar> grammar() {
        return segments("Grammar", List.of(Grammar.values()), Fields::capitalized);
    }

    <T> ObjectProperty<T> segments(String label, List<T> options, Function<T, String> words, T initial) {
        ObjectProperty<T> chosen = new SimpleObjectProperty<>(initial);
        add(label, Widgets.segments(chosen, options, words), chosen);
        return chosen;
    }

    <T> Supplier<T> segments(String label, List<T> options, Function<T, String> words) {
        return segments(label, options, words, options.get(0))::get;
    }

    Supplier<Encoding> encoding(String label, String initial) {
        return add(label, NamedField.ofEncoding(label), initial);
    }

    /** Returns the like of {@code Strict-infix}. */
    static String capitalized(Enum<?> choice) {
        return choice.name().charAt(0) + Names.of(choice).substring(1);
    }

    boolean areComplete() {
        return typed.stream().allMatch(field -> field.value().isPresent());
    }

    /** Moves the fields into a form, and tells of each change until they are moved again. */
    void addTo(Form form, Runnable listener) {
        rows.forEach(row -> form.field(row.label(), row.control()));
        onChange = listener;
    }

    /** Lets go of the form that they were in, and so of its file. */
    void detach() {
        onChange = () -> {};
        for (Row row : rows) {
            if (row.control().getParent() instanceof GridPane parent) {
                parent.getChildren().remove(row.control());
            }
        }
    }

    private <T> Supplier<T> add(String label, Field<T> field, String initial) {
        field.input().setText(initial);
        typed.add(field);
        add(label, field.node(), field.valueProperty());
        return () -> field.value().orElseThrow();
    }

    private void add(String label, Node control, ObservableValue<?> value) {
        rows.add(new Row(label, control));
        value.addListener((observable, was, now) -> onChange.run());
    }
}
