package dev.octavo.ui.window;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.settings.Settings;
import dev.octavo.ui.workbench.Workbench;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.controlsfx.control.StatusBar;

/** The status bar: where the caret is, what is selected, what is running, and the state of the file. */
final class StatusLine {
    private final Workbench workbench;
    private final StatusBar bar = new StatusBar();
    private final StringProperty offset = new SimpleStringProperty("");
    private final StringProperty selection = new SimpleStringProperty("");
    private final StringProperty mode = new SimpleStringProperty("");
    private final StringProperty size = new SimpleStringProperty("");
    private final StringProperty modified = new SimpleStringProperty("");

    StatusLine(Workbench workbench) {
        this.workbench = workbench;
        bar.setId("status");
        bar.setText("");
        bar.getLeftItems().addAll(item(offset), item(selection));
        workbench.statuses().forEach(status -> bar.getLeftItems().add(item(status)));
        bar.getRightItems().addAll(new JobMeter(workbench.jobs()).node(), item(mode), item(size), item(modified));
        workbench.settings().decimalOffsets().addListener((observable, was, now) -> refresh());
    }

    StatusBar node() {
        return bar;
    }

    void refresh() {
        offset.set(text(this::offset));
        selection.set(text(this::selection));
        mode.set(text(editor ->
                editor.readOnlyProperty().get() ? "Read-only" : editor.isInserting() ? "Insert" : "Overwrite"));
        size.set(text(StatusLine::size));
        modified.set(text(editor -> editor.isModified() ? "Modified" : ""));
    }

    private String text(Function<Editor, String> wording) {
        return workbench.editor().map(wording).orElse("");
    }

    private String offset(Editor editor) {
        String hex = Quantities.offset(editor.offset());
        String decimal = Quantities.number(editor.offset());
        return "Offset " + (workbench.settings().decimalOffsets().get() ? decimal + " (" + hex : hex + " (" + decimal)
                + ")";
    }

    private String selection(Editor editor) {
        Range range = editor.selection();
        Settings settings = workbench.settings();
        return range.isEmpty()
                ? ""
                : "Selected " + settings.offset(range.start()) + ".." + settings.offset(range.end()) + ", "
                        + Quantities.bytes(range.length());
    }

    private static String size(Editor editor) {
        String exact = Quantities.bytes(editor.size());
        String rough = Quantities.size(editor.size());
        return rough.equals(exact) ? exact : rough + " (" + exact + ")";
    }

    private static Node item(ObservableValue<String> text) {
        Label label = Widgets.label("", "status-item");
        label.textProperty().bind(text);
        label.visibleProperty().bind(label.textProperty().isNotEmpty());
        label.managedProperty().bind(label.visibleProperty());
        return label;
    }
}
