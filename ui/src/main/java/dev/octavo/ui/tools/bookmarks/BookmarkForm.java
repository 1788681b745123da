package dev.octavo.ui.tools.bookmarks;

import dev.octavo.model.analysis.bookmark.Bookmark;
import dev.octavo.model.analysis.bookmark.Bookmark.Colour;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.input.Offsets;
import dev.octavo.ui.editor.Hue;
import dev.octavo.ui.kit.Field;
import dev.octavo.ui.kit.Form;
import dev.octavo.ui.kit.Widgets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;

/** Asks for a bookmark's name, note, colour and range. */
final class BookmarkForm {
    private BookmarkForm() {}

    static Form of(String title, String verb, Bookmark initial, long size, Consumer<Bookmark> onApply) {
        TextField name = new TextField(initial.name());
        name.setAccessibleText("Name");
        name.selectAll();
        TextField note = new TextField(initial.note());
        note.setAccessibleText("Note");
        ComboBox<Colour> colour = Widgets.dropDown("Colour", List.of(Colour.values()), BookmarkForm::nameOf);
        colour.setValue(initial.colour());
        Region swatch = new Region();
        colour.valueProperty()
                .subscribe(chosen ->
                        swatch.getStyleClass().setAll("swatch", hueOf(chosen).styleClass()));
        Field<Range> range =
                new Field<>("Range", text -> Offsets.parseRange(text, size), each -> Quantities.bytes(each.length()));
        range.input().setText(initial.range().toString());
        Form form = new Form(title, verb)
                .field("Name", name)
                .field("Note", note)
                .field("Colour", Widgets.row(colour, swatch))
                .field("Range", range.node());
        form.validProperty().bind(range.valueProperty().map(Optional::isPresent));
        return form.onApply(() -> onApply.accept(
                new Bookmark(range.value().orElseThrow(), name.getText().strip(), colour.getValue(), note.getText())));
    }

    static Hue hueOf(Colour colour) {
        return switch (colour) {
            case YELLOW -> Hue.AMBER;
            case GREEN -> Hue.GREEN;
            case BLUE -> Hue.BLUE;
            case PURPLE -> Hue.PURPLE;
            case RED -> Hue.RED;
            case ORANGE -> Hue.ORANGE;
        };
    }

    private static String nameOf(Colour colour) {
        return colour.name().charAt(0) + colour.name().substring(1).toLowerCase(Locale.ROOT);
    }
}
