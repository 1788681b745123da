package dev.octavo.ui.structure;

import dev.octavo.model.format.tree.Finding;
import dev.octavo.model.format.tree.Part;
import dev.octavo.model.format.tree.Parts;
import dev.octavo.model.format.tree.Severity;
import dev.octavo.model.format.tree.Structure;
import dev.octavo.model.format.tree.Trait;
import dev.octavo.model.format.tree.Words;
import dev.octavo.model.input.Printable;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.settings.Settings;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes the row of the tree for one part. */
final class PartRow {
    private static final int INDENT = 14;
    private static final int DEEPEST_INDENT = 6;
    private static final double LETTER_WIDTH = 7.5;
    private static final int MOST_ALIGNED = 24;
    private static final int WIDEST_NAME = 170;

    private PartRow() {}

    static Node of(Structure structure, List<Step> path, boolean open, Settings settings) throws IOException {
        Step step = path.get(path.size() - 1);
        Part part = step.part();
        boolean top = path.size() == 1;
        HBox row = Widgets.styled(new HBox(twisty(part, open)), "part-row", top ? "top" : "inner");
        HBox.setMargin(
                row.getChildren().get(0), new Insets(0, 0, 0, INDENT * Math.min(DEEPEST_INDENT, path.size() - 1)));
        if (top) {
            row.getChildren()
                    .add(Widgets.styled(
                            new Region(),
                            "swatch",
                            Tints.hue(structure.parts(), step.index()).styleClass()));
        }
        Label value = Widgets.label(Printable.of(Words.brief(part.value())), "part-value");
        row.getChildren()
                .addAll(
                        name(
                                part,
                                top
                                        ? 0
                                        : nameColumn(
                                                path.get(path.size() - 2).part().parts())),
                        value);
        part.trait(Trait.Swatches.class)
                .filter(swatches -> !top && swatches.colours().size() == 1)
                .ifPresent(swatches -> row.getChildren()
                        .add(Widgets.styled(square(swatches.colours().get(0), 12), "colour")));
        row.getChildren().add(Widgets.spacer());
        worst(structure, part).ifPresent(severity -> {
            row.getStyleClass().add("has-" + severity.word());
            row.getChildren().add(mark(severity));
        });
        if (top) {
            Label offset = Widgets.label(settings.offset(part.range().start()), "mono", "part-offset");
            offset.setMinWidth(Region.USE_PREF_SIZE);
            row.getChildren().add(offset);
        }
        return row;
    }

    /** Returns the icon of a severity, with its name for a screen reader. */
    static Label mark(Severity severity) {
        Label mark = new Label("", icon(severity));
        mark.setAccessibleText(severity.word());
        mark.setMinWidth(Region.USE_PREF_SIZE);
        return mark;
    }

    static FontIcon icon(Severity severity) {
        return Widgets.styled(
                new FontIcon(severity == Severity.ERROR ? Feather.X_OCTAGON : Feather.ALERT_TRIANGLE),
                "severity-" + severity.word());
    }

    /** Returns a square of a colour from the file. */
    static Rectangle square(int rgb, double side) {
        return new Rectangle(side, side, Color.rgb(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff));
    }

    /** Returns a width for the names of some fields that lines their values up. */
    private static double nameColumn(Parts fields) throws IOException {
        int longest = "Entry 255".length();
        for (int i = 0; fields.size() <= MOST_ALIGNED && i < fields.size(); i++) {
            longest = Math.max(longest, fields.get(i).name().length());
        }
        return longest * LETTER_WIDTH;
    }

    private static Label name(Part part, double leastWidth) {
        Label name = new Label(Printable.of(Words.brief(part.name()))) {
            @Override
            protected double computePrefWidth(double height) {
                return Math.min(WIDEST_NAME, Math.max(leastWidth, super.computePrefWidth(height)));
            }
        };
        name.getStyleClass().add("part-name");
        name.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        name.setMinWidth(Region.USE_PREF_SIZE);
        return name;
    }

    private static Node twisty(Part part, boolean open) {
        StackPane place = Widgets.styled(new StackPane(), "twisty");
        if (part.parts().size() > 0) {
            place.getChildren().add(new FontIcon(open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT));
        }
        return place;
    }

    private static Optional<Severity> worst(Structure structure, Part part) {
        return structure.findings().stream()
                .filter(finding -> part.range().contains(finding.range().start())
                        && part.range().contains(finding.range()))
                .map(Finding::severity)
                .min(Comparator.naturalOrder());
    }
}
