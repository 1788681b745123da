package dev.octavo.ui.tools;

import dev.octavo.ui.kit.Widgets;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Named values in close rows, each in a field. Up and Down move between them. */
final class ValueList {
    private final VBox rows = Widgets.styled(new VBox(), "value-list");
    private final ScrollPane scroller = Widgets.growing(new ScrollPane(rows));
    private final List<TextField> fields = new ArrayList<>();

    ValueList() {
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroller.setMinHeight(0);
        scroller.setFocusTraversable(false);
    }

    Node node() {
        return scroller;
    }

    TextField add(String name) {
        TextField field = Widgets.styled(Widgets.growing(new TextField()), "mono");
        field.setAccessibleText(name);
        field.setPrefColumnCount(1);
        Label label = Widgets.muted(name);
        label.setLabelFor(field);
        label.setMinWidth(Region.USE_PREF_SIZE);
        HBox row = Widgets.styled(Widgets.row(label, field), "value-row");
        int index = fields.size();
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> step(event, index));
        field.focusedProperty().addListener((observable, was, focused) -> {
            if (focused) {
                reveal(row);
            }
        });
        fields.add(field);
        rows.getChildren().add(row);
        return field;
    }

    private void step(KeyEvent event, int from) {
        if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
            event.consume();
            int to = from + (event.getCode() == KeyCode.UP ? -1 : 1);
            fields.get(Math.floorMod(to, fields.size())).requestFocus();
        }
    }

    private void reveal(Region row) {
        double height = scroller.getViewportBounds().getHeight();
        double hidden = rows.getHeight() - height;
        if (hidden > 0) {
            double top = Math.min(scroller.getVvalue() * hidden, row.getLayoutY());
            scroller.setVvalue(Math.max(top, row.getLayoutY() + row.getHeight() - height) / hidden);
        }
    }
}
