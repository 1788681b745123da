package dev.octavo.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javafx.css.CssMetaData;
import javafx.css.SimpleStyleableObjectProperty;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;
import javafx.css.converter.ColorConverter;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;

/** The theme's colours for code that paints. Add it to the scene beside what is painted; it takes no room. */
public final class Colours extends Region {
    /** How much of a hue lies over the paper in a highlight. More would take byte values below a contrast of 4.5:1. */
    static final double WASH = 0.15;

    private static final List<Role> ROLES = roles();

    private final Map<Enum<?>, SimpleStyleableObjectProperty<Color>> colours = new HashMap<>();

    /** The action is run whenever a colour changes, as it does with the theme. */
    public Colours(Runnable onChange) {
        getStyleClass().add("colours");
        setManaged(false);
        for (Role role : ROLES) {
            SimpleStyleableObjectProperty<Color> colour = new SimpleStyleableObjectProperty<>(role, Color.GRAY);
            colour.addListener((observable, was, now) -> onChange.run());
            colours.put(role.key, colour);
        }
    }

    public Color of(Ink ink) {
        return property(ink).get();
    }

    public Color of(Hue hue) {
        return property(hue).get();
    }

    /** Returns the paper washed with a hue. It is opaque, so that washes on top of each other never add up. */
    Color wash(Hue hue) {
        return of(Ink.PAPER).interpolate(of(hue), WASH);
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return List.copyOf(ROLES);
    }

    private SimpleStyleableObjectProperty<Color> property(Enum<?> key) {
        return Objects.requireNonNull(colours.get(key));
    }

    private static List<Role> roles() {
        List<Role> roles = new ArrayList<>();
        for (Ink ink : Ink.values()) {
            roles.add(new Role("-paint-ink-", ink));
        }
        for (Hue hue : Hue.values()) {
            roles.add(new Role("-paint-hue-", hue));
        }
        return roles;
    }

    private static final class Role extends CssMetaData<Colours, Color> {
        private final Enum<?> key;

        Role(String prefix, Enum<?> key) {
            super(prefix + key.name().toLowerCase(Locale.ROOT).replace('_', '-'), ColorConverter.getInstance());
            this.key = key;
        }

        @Override
        public boolean isSettable(Colours node) {
            return true;
        }

        @Override
        public StyleableProperty<Color> getStyleableProperty(Colours node) {
            return node.property(key);
        }
    }
}
