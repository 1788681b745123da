package dev.octavo.ui.kit;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A few labelled fields in a pop-over. Enter applies, if the form is valid; Escape or a click elsewhere leaves. */
public final class Form {
    private final GridPane grid = Widgets.styled(new GridPane(), "fields");
    private final BooleanProperty valid = new SimpleBooleanProperty(true);
    private final VBox content;
    private final Button apply;
    private @Nullable PopOver popOver;
    private Runnable onApply = () -> {};
    private final List<Runnable> onClose = new ArrayList<>();

    /** The verb labels the button that applies. */
    public Form(String title, String verb) {
        apply = Widgets.styled(Widgets.button(verb, this::apply), "accent");
        apply.disableProperty().bind(valid.not());
        Node buttons = Widgets.row(Widgets.spacer(), Widgets.button("Cancel", this::close), apply);
        content = Widgets.styled(new VBox(Widgets.paragraph(title, "heading"), grid, buttons), "form");
        ColumnConstraints controls = new ColumnConstraints();
        controls.setHgrow(Priority.ALWAYS);
        grid.getColumnConstraints().addAll(new ColumnConstraints(), controls);
        content.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
    }

    /** Adds a row with a label before it. The first row gets the focus. */
    public Form field(String label, Node control) {
        Label caption = Widgets.label(label, "text-muted", "caption");
        caption.setLabelFor(control);
        // A control that is kept for the next form would keep this one, and so its tab, through the caption.
        onClose.add(() -> caption.setLabelFor(null));
        caption.setMinWidth(Region.USE_PREF_SIZE);
        GridPane.setValignment(caption, VPos.TOP);
        grid.addRow(grid.getRowCount(), caption, control);
        return this;
    }

    /** Adds a row as wide as the form, such as a preview. */
    public Form wide(Node node) {
        grid.add(node, 0, grid.getRowCount(), 2, 1);
        return this;
    }

    /** Set or bind this to say whether the form may be applied. */
    public BooleanProperty validProperty() {
        return valid;
    }

    /** Sets what applying does, after the form has closed. */
    public Form onApply(Runnable action) {
        onApply = action;
        return this;
    }

    /** Adds what happens however the form closes, such as cancelling its preview. */
    public Form onClose(Runnable action) {
        onClose.add(action);
        return this;
    }

    public void close() {
        if (popOver != null) {
            popOver.hide();
        }
    }

    /** Shows the form beneath a node. */
    public void show(Node anchor) {
        popOver = PopOver.show(content, anchor, () -> onClose.forEach(Runnable::run));
        // With no field to take it, the focus fell on Cancel, which Enter would press.
        if (!Focus.isWithin(content.getScene().getFocusOwner(), grid) && valid.get()) {
            apply.requestFocus();
        }
    }

    private void apply() {
        close();
        onApply.run();
    }

    private void press(KeyEvent event) {
        Node focused = content.getScene().getFocusOwner();
        if (focused instanceof ComboBoxBase<?> box && box.isShowing()) {
            return;
        }
        if (event.getCode() == KeyCode.ESCAPE) {
            event.consume();
            close();
        } else if (event.getCode() == KeyCode.ENTER && !event.isShiftDown()) {
            event.consume();
            (focused instanceof Button button ? button : apply).fire();
        }
    }
}
