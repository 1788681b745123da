package dev.octavo.ui.editor;

import java.util.Locale;

/** The colours that tell highlights apart. Each theme's style sheet defines them as {@code -hue-blue} and so on. */
public enum Hue {
    GREY,
    BLUE,
    TEAL,
    PURPLE,
    GREEN,
    AMBER,
    PINK,
    ORANGE,
    RED;

    /** Returns the style class that, beside {@code swatch}, makes a region a small square of this colour. */
    public String styleClass() {
        return "hue-" + name().toLowerCase(Locale.ROOT);
    }
}
