package dev.octavo.ui.editor;

import dev.octavo.ui.settings.Settings;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;

/** The three ways a row is shown, from left to right. */
public enum Pane {
    HEX("Hex"),
    ASCII("ASCII"),
    NOTATION("Notation");

    private final String title;

    Pane(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Returns the setting that says whether this pane shows. */
    public ObjectProperty<Boolean> switchIn(Settings settings) {
        return switch (this) {
            case HEX -> settings.hexPane();
            case ASCII -> settings.asciiPane();
            case NOTATION -> settings.notationPane();
        };
    }

    /** Returns the panes that show. There is always one. */
    public static List<Pane> shownIn(Settings settings) {
        List<Pane> shown = Stream.of(values())
                .filter(pane -> pane.switchIn(settings).get())
                .toList();
        return shown.isEmpty() ? List.of(HEX) : shown;
    }
}
