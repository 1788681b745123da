package dev.octavo.ui.search;

import dev.octavo.model.input.ByteForm;
import dev.octavo.ui.kit.BytesField;
import dev.octavo.ui.kit.Field;
import dev.octavo.ui.kit.Widgets;
import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The controls above the panes. What they do is up to the {@link Finding}. */
final class FindBar {
    /** Room for the usual counts, so that the field keeps its width as they change. */
    private static final double TALLY_WIDTH = 96;

    private final Finding finding;
    private final Results results;
    private final PatternField pattern;
    private final Field<byte[]> replacement = BytesField.of("Replacement", ByteForm.TEXT);
    private final Label tally = Widgets.label("", "tally");
    private final Label problem = Widgets.paragraph("", "problem");
    private final CheckBox ignoreCase = new CheckBox("Ignore case");
    private final CheckBox inSelection = new CheckBox("In selection");
    private final GridPane grid = new GridPane();
    private final VBox box = Widgets.styled(new VBox(grid, problem), "find-bar");
    private final List<Node> needPattern;
    private final List<Node> replaceRow;
    private final HBox replaceButtons;

    FindBar(Finding finding, Results results, PatternField pattern) {
        this.finding = finding;
        this.results = results;
        this.pattern = pattern;
        Button previous = Widgets.iconButton(Feather.ARROW_UP, "Previous match (Shift+F3)", finding::previous);
        Button next = Widgets.iconButton(Feather.ARROW_DOWN, "Next match (F3)", finding::next);
        Button list = Widgets.iconButton(Feather.LIST, "List all matches", finding::list);
        Button close = Widgets.iconButton(Feather.X, "Close (Escape)", finding::close);
        needPattern = List.of(previous, next);
        replaceButtons = Widgets.row(
                Widgets.button("Replace", finding::replace), Widgets.button("Replace All", finding::replaceAll));
        addRow(
                0,
                "Find",
                pattern.field(),
                Widgets.row(pattern.historyButton(), tally, previous, next, ignoreCase, inSelection, list, close));
        replaceRow = addRow(1, "Replace", replacement, replaceButtons);
        for (Region control : List.of(ignoreCase, inSelection)) {
            control.setMinWidth(Region.USE_PREF_SIZE);
        }
        tally.setMinWidth(TALLY_WIDTH);
        // An example in an empty field could be taken for what goes in.
        replacement.input().promptTextProperty().unbind();
        replacement.input().setPromptText("Nothing: delete the match");
        setReplacing(false);
        connect();
    }

    Node node() {
        return box;
    }

    Field<byte[]> replacement() {
        return replacement;
    }

    boolean isReplacing() {
        return replaceButtons.isVisible();
    }

    void setReplacing(boolean replacing) {
        replaceRow.forEach(node -> Widgets.setShown(node, replacing));
    }

    void focusPattern() {
        box.applyCss();
        pattern.field().input().requestFocus();
        pattern.field().input().selectAll();
    }

    void refresh() {
        tally.setText(results.tally());
        problem.setText(results.problem());
        Widgets.setShown(problem, !results.problem().isEmpty());
        inSelection.setSelected(results.narrowed().isPresent());
        needPattern.forEach(node -> node.setDisable(pattern.field().value().isEmpty()));
        replaceButtons.setDisable(
                pattern.field().value().isEmpty() || replacement.value().isEmpty());
    }

    private List<Node> addRow(int row, String caption, Field<?> field, HBox controls) {
        Label label = Widgets.label(caption, "caption");
        label.setLabelFor(field.input());
        label.setMinWidth(Region.USE_PREF_SIZE);
        controls.setMinWidth(Region.USE_PREF_SIZE);
        controls.setMaxHeight(Region.USE_PREF_SIZE);
        GridPane.setHgrow(field.node(), Priority.ALWAYS);
        List<Node> nodes = List.of(label, field.node(), Widgets.styled(controls, "controls"));
        nodes.forEach(node -> GridPane.setValignment(node, VPos.TOP));
        grid.addRow(row, nodes.toArray(Node[]::new));
        return nodes;
    }

    private void connect() {
        ignoreCase.selectedProperty().bindBidirectional(finding.ignoreCase());
        ignoreCase.disableProperty().bind(pattern.form().map(form -> !form.hasCase()));
        inSelection.setOnAction(event -> finding.toggleInSelection());
        replacement.valueProperty().addListener((observable, was, now) -> refresh());
        onEnter(pattern.field(), finding::next, finding::previous);
        onEnter(replacement, finding::replace, finding::previous);
        pattern.field().input().addEventFilter(KeyEvent.KEY_PRESSED, this::tabToReplacement);
        box.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                finding.close();
            }
        });
    }

    /** The controls in between are still reached backwards, with Shift+Tab. */
    private void tabToReplacement(KeyEvent event) {
        if (isReplacing() && new KeyCodeCombination(KeyCode.TAB).match(event)) {
            event.consume();
            replacement.input().requestFocus();
            replacement.input().selectAll();
        }
    }

    private static void onEnter(Field<?> field, Runnable plain, Runnable shifted) {
        field.input().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && !event.isShortcutDown()) {
                event.consume();
                (event.isShiftDown() ? shifted : plain).run();
            }
        });
    }
}
