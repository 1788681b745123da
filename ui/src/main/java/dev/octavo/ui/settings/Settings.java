package dev.octavo.ui.settings;

import dev.octavo.model.document.Quantities;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * The preferences that say how bytes are shown.
 *
 * @param bytesPerRow {@link #FIT} for as many as fit
 */
public record Settings(
        ObjectProperty<Theme> theme,
        ObjectProperty<String> fontFamily,
        ObjectProperty<Integer> fontSize,
        ObjectProperty<Integer> bytesPerRow,
        ObjectProperty<Boolean> upperCaseHex,
        ObjectProperty<Boolean> decimalOffsets,
        ObjectProperty<Boolean> hexPane,
        ObjectProperty<Boolean> asciiPane,
        ObjectProperty<Boolean> notationPane) {
    public static final String DEFAULT_FONT = "JetBrains Mono";
    public static final int DEFAULT_FONT_SIZE = 12;
    public static final int LEAST_FONT_SIZE = 9;
    public static final int MOST_FONT_SIZE = 32;
    public static final int FIT = 0;

    public enum Theme {
        SYSTEM,
        LIGHT,
        DARK
    }

    public static Settings in(Preferences preferences) {
        return new Settings(
                preferences.choice("theme", Theme.SYSTEM),
                preferences.text("font.family", DEFAULT_FONT),
                preferences.number("font.size", DEFAULT_FONT_SIZE, LEAST_FONT_SIZE, MOST_FONT_SIZE),
                preferences.number("bytesPerRow", FIT, FIT, 256),
                preferences.flag("upperCaseHex", true),
                preferences.flag("decimalOffsets", false),
                preferences.flag("pane.hex", true),
                preferences.flag("pane.ascii", true),
                preferences.flag("pane.notation", true));
    }

    /** Returns all that changes what the panes draw, apart from colours. */
    public List<ObservableValue<?>> ofPanes() {
        return List.of(
                fontFamily, fontSize, bytesPerRow, upperCaseHex, decimalOffsets, hexPane, asciiPane, notationPane);
    }

    /** Returns an offset in the base that the user chose. */
    public String offset(long offset) {
        return decimalOffsets.get() ? Long.toString(offset) : Quantities.offset(offset);
    }
}
