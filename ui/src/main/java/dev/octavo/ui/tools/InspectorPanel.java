package dev.octavo.ui.tools;

import dev.octavo.model.analysis.value.Reading;
import dev.octavo.model.analysis.value.ValueType;
import dev.octavo.model.analysis.value.Values;
import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.input.InputException;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.Problems;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.workbench.Panel;
import dev.octavo.ui.workbench.PanelWatch;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** The bytes at the caret as each type of value. Enter in a field writes it. */
final class InspectorPanel {
    private final Workbench workbench;
    private final PanelWatch watch;
    private final ObjectProperty<Boolean> bigEndian;
    private final Label place = Widgets.label("", "mono", "text-muted");
    private final Label problem = Widgets.paragraph("", "problem");
    private final ValueList list = new ValueList();
    private final List<TextField> fields = new ArrayList<>();

    InspectorPanel(Workbench workbench, Panel panel, ObjectProperty<Boolean> bigEndian) {
        this.workbench = workbench;
        this.bigEndian = bigEndian;
        watch = new PanelWatch(workbench, panel, this::refresh);
    }

    Node node() {
        for (ValueType type : Values.TYPES) {
            TextField field = list.add(type.label());
            field.setOnAction(event -> watch.editor().ifPresent(editor -> write(editor, type, field)));
            field.focusedProperty().addListener((observable, was, focused) -> {
                if (!field.equals(workbench.stage().getScene().getFocusOwner())) {
                    refresh();
                }
            });
            fields.add(field);
        }
        Node order = Widgets.segments(bigEndian, List.of(false, true), big -> big ? "Big-endian" : "Little-endian");
        Node bar = Widgets.styled(Widgets.row(place, Widgets.spacer(), order), "panel-bar");
        bigEndian.addListener((observable, was, now) -> refresh());
        workbench.settings().decimalOffsets().addListener((observable, was, now) -> refresh());
        watch.follow(Editor::selectionProperty);
        watch.start();
        return Widgets.styled(new VBox(list.node(), problem, bar), "inspector");
    }

    private void refresh() {
        watch.editor().ifPresent(editor -> {
            place.setText(workbench.settings().offset(editor.offset()));
            showProblem("");
            try {
                Values values = valuesIn(editor);
                for (int i = 0; i < fields.size(); i++) {
                    show(fields.get(i), values.read(Values.TYPES.get(i)));
                }
            } catch (IOException failure) {
                fields.forEach(field -> show(field, Optional.empty()));
                showProblem(Problems.describe(failure));
            }
        });
    }

    private static void show(TextField field, Optional<Reading> reading) {
        field.setText(reading.filter(Reading::isValid).map(Reading::text).orElse(""));
        field.setPromptText(
                reading.filter(each -> !each.isValid()).map(Reading::text).orElse(""));
        field.setEditable(reading.isPresent());
        Widgets.setWrong(field, false);
    }

    private void write(Editor editor, ValueType type, TextField field) {
        try {
            Edit edit = valuesIn(editor).write(type, field.getText());
            if (edit.changesNothing()) {
                workbench.focusPanes();
            } else if (workbench.mayEdit(editor)) {
                apply(editor, edit);
            }
        } catch (InputException | IOException refusal) {
            Widgets.setWrong(field, true);
            showProblem(Problems.describe(refusal));
        }
    }

    /** The focus goes back to the panes, where Undo means the file and not the field. */
    private void apply(Editor editor, Edit edit) {
        long before = editor.size();
        editor.apply(edit);
        workbench.focusPanes();
        long growth = editor.size() - before;
        if (growth != 0) {
            workbench
                    .notices()
                    .info("The new value is " + Quantities.bytes(Math.abs(growth))
                            + (growth > 0 ? " longer" : " shorter") + ", so what follows it has moved.");
        }
    }

    private Values valuesIn(Editor editor) throws IOException {
        ByteOrder order = bigEndian.get() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        return Values.at(editor.snapshot(), editor.offset(), order);
    }

    private void showProblem(String text) {
        problem.setText(text);
        Widgets.setShown(problem, !text.isEmpty());
    }
}
