package dev.octavo.ui.search;

import dev.octavo.model.input.InputException;
import dev.octavo.model.search.Finder;
import dev.octavo.model.search.PatternForm;
import dev.octavo.ui.kit.Field;
import dev.octavo.ui.kit.PrefixChooser;
import dev.octavo.ui.kit.Widgets;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.kordamp.ikonli.feather.Feather;

/** The field for a PATTERN, with its form and its history. A typed prefix chooses the form, as on the command line. */
final class PatternField {
    private final History history;
    private final ComboBox<PatternForm> forms = Widgets.dropDown("Pattern form", PatternForm.all(), PatternForm::label);
    private final Button recent = Widgets.iconButton(Feather.CLOCK, "Recent patterns (Up, Down)", this::showHistory);
    private final Field<Finder> field;

    private final PrefixChooser<PatternForm> chooser;

    /** What was typed before Up was pressed, for Down to come back to. */
    private Query draft;

    PatternField(History history, ObservableValue<Boolean> ignoreCase) {
        this.history = history;
        draft = new Query(history.all().stream().map(Query::form).findFirst().orElse(PatternForm.TEXT), "");
        forms.setValue(draft.form());
        field = new Field<>(
                "Pattern to find", text -> forms.getValue().compile(text, ignoreCase.getValue()), Finder::describe);
        field.row().getChildren().add(forms);
        field.input().promptTextProperty().bind(forms.valueProperty().map(PatternForm::example));
        forms.valueProperty().addListener((observable, was, now) -> field.reread());
        ignoreCase.addListener((observable, was, now) -> field.reread());
        chooser = new PrefixChooser<>(field.input(), forms, PatternForm::of, PatternForm::prefix);
        field.input().addEventFilter(KeyEvent.KEY_PRESSED, this::recall);
    }

    Field<Finder> field() {
        return field;
    }

    Button historyButton() {
        return recent;
    }

    ObservableValue<PatternForm> form() {
        return forms.valueProperty();
    }

    void set(Query query) {
        chooser.set(query.form(), query.text());
    }

    /** Puts the pattern in the history, if it is one. */
    void remember() {
        field.value().ifPresent(finder -> history.add(query()));
    }

    private Query query() {
        return new Query(forms.getValue(), field.input().getText());
    }

    private void recall(KeyEvent event) {
        if (event.getCode() != KeyCode.UP && event.getCode() != KeyCode.DOWN) {
            return;
        }
        event.consume();
        List<Query> all = history.all();
        int now = all.indexOf(query());
        if (now < 0) {
            draft = query();
        }
        int wanted = now + (event.getCode() == KeyCode.UP ? 1 : -1);
        if (wanted >= -1 && wanted < all.size()) {
            set(wanted < 0 ? draft : all.get(wanted));
        }
    }

    private void showHistory() {
        ContextMenu menu = new ContextMenu();
        for (Query query : history.all()) {
            menu.getItems().add(item(query.form().label() + "  " + InputException.quote(query.text()), () -> {
                set(query);
                field.input().requestFocus();
                field.input().end();
            }));
        }
        if (menu.getItems().isEmpty()) {
            MenuItem none = new MenuItem("No recent patterns");
            none.setDisable(true);
            menu.getItems().add(none);
        } else {
            menu.getItems().addAll(new SeparatorMenuItem(), item("Clear History", history::clear));
        }
        menu.show(recent, Side.BOTTOM, 0, 4);
    }

    private static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }
}
