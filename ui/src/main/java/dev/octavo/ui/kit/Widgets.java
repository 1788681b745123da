package dev.octavo.ui.kit;

import java.util.List;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small controls made one way throughout the window. */
public final class Widgets {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private static final int LONGEST_NAME = 44;

    private Widgets() {}

    /** Leaves out the middle of a name that would make a tab or a menu too wide. */
    public static String shortened(String name) {
        if (name.codePointCount(0, name.length()) <= LONGEST_NAME) {
            return name;
        }
        return name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME / 2)) + "\u2026"
                + name.substring(name.offsetByCodePoints(name.length(), 1 - LONGEST_NAME / 2));
    }

    public static <N extends Node> N styled(N node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    public static Label label(String text, String... styleClasses) {
        return styled(new Label(text), styleClasses);
    }

    public static Label muted(String text) {
        return label(text, "text-muted");
    }

    /** Returns a label that wraps and is never cut short. */
    public static Label paragraph(String text, String... styleClasses) {
        Label label = label(text, styleClasses);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Button button(String text, Runnable action) {
        Button button = new Button(text);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** Returns a flat button that shows only an icon; the name is its tooltip and what a screen reader says. */
    public static Button iconButton(Ikon icon, String name, Runnable action) {
        Button button = styled(button("", action), "button-icon", "flat");
        button.setGraphic(new FontIcon(icon));
        button.setAccessibleText(name);
        button.setTooltip(new Tooltip(name));
        return button;
    }

    /** Returns the nodes side by side, centred on one line. */
    public static HBox row(Node... nodes) {
        HBox row = new HBox(8, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** Lets a node take the spare room of the row or column it is in. */
    public static <N extends Node> N growing(N node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    public static Region spacer() {
        return growing(new Region());
    }

    /** Makes a node appear, or vanish and give up its room. */
    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Gives a field or a message the look of an error, or takes it away. */
    public static void setWrong(Node node, boolean wrong) {
        node.pseudoClassStateChanged(DANGER, wrong);
    }

    /** Returns what a panel shows when it has nothing else: what is the matter, and what to do about it. */
    public static VBox emptyState(String title, String hint) {
        return styled(new VBox(paragraph(title, "heading"), paragraph(hint, "text-muted")), "empty-state");
    }

    /** Returns a drop-down of the options, with the first chosen. */
    public static <T> ComboBox<T> dropDown(String name, List<T> options, Function<T, String> label) {
        ComboBox<T> box = new ComboBox<>();
        box.getItems().setAll(options);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T option) {
                return option == null ? "" : label.apply(option);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("The drop-down is not editable");
            }
        });
        box.getSelectionModel().selectFirst();
        box.setAccessibleText(name);
        box.setMinWidth(Region.USE_PREF_SIZE);
        return box;
    }

    /** Returns joined buttons of which exactly one is down, following and setting the property. */
    public static <T> SegmentedButton segments(Property<T> chosen, List<T> options, Function<T, String> label) {
        SegmentedButton segments = new SegmentedButton();
        for (T option : options) {
            ToggleButton button = new ToggleButton(label.apply(option));
            button.setMinWidth(Region.USE_PREF_SIZE);
            button.setSelected(option.equals(chosen.getValue()));
            button.setOnAction(event -> button.setSelected(true));
            // One stop for Tab; the arrow keys choose within.
            button.focusTraversableProperty().bind(button.selectedProperty());
            button.selectedProperty().addListener((observable, was, down) -> {
                if (down) {
                    chosen.setValue(option);
                }
            });
            chosen.addListener((observable, was, now) -> button.setSelected(option.equals(now)));
            segments.getButtons().add(button);
        }
        return segments;
    }
}
