package dev.octavo.ui.region;

import dev.octavo.model.bytes.Encoding;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.input.ByteSet;
import dev.octavo.model.input.InputException;
import dev.octavo.ui.kit.Field;
import dev.octavo.ui.kit.Widgets;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;

/** Fields that take typed text, with a menu of the usual names beside them. */
final class NamedField {
    private static final int LONGEST_ECHO = 48;
    private static final List<String> ENCODINGS = List.of(
            "utf8",
            "utf16le",
            "utf16be",
            "utf16",
            "utf16-bom",
            "utf32le",
            "utf32be",
            "utf32",
            "ascii",
            "latin1",
            "windows-1252",
            "shift_jis");

    private NamedField() {}

    static Field<ByteSet> ofSet(String label) {
        Field<ByteSet> field = new Field<>(label, ByteSet::parse, NamedField::describe);
        field.input().setPromptText("zero, not:printable, hex:00 FF");
        Stream<String> opposites = ByteSet.NAMES.stream().map(name -> "not:" + name);
        return withMenu(
                field, "Sets", Stream.concat(ByteSet.NAMES.stream(), opposites).toList());
    }

    static Field<Encoding> ofEncoding(String label) {
        return withMenu(new Field<>(label, NamedField::encoding, Encoding::toString), "Encodings", ENCODINGS);
    }

    private static <T> Field<T> withMenu(Field<T> field, String title, List<String> names) {
        MenuButton menu = Widgets.styled(new MenuButton(title), "names");
        menu.setMinWidth(Region.USE_PREF_SIZE);
        for (String name : names) {
            MenuItem item = new MenuItem(name);
            item.setMnemonicParsing(false);
            item.setOnAction(event -> {
                field.input().setText(name);
                field.input().requestFocus();
            });
            menu.getItems().add(item);
        }
        field.row().getChildren().add(menu);
        return field;
    }

    private static Encoding encoding(String name) {
        return Encoding.named(name.strip())
                .orElseThrow(() -> new InputException("No encoding is named " + InputException.quote(name)));
    }

    private static String describe(ByteSet set) {
        String members = set.toString();
        String shown = members.length() <= LONGEST_ECHO
                ? members
                : members.substring(0, members.lastIndexOf(' ', LONGEST_ECHO)) + " …";
        return Quantities.count(set.values().count(), "value", "values") + ": " + shown;
    }
}
