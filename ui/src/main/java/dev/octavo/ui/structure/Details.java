package dev.octavo.ui.structure;

import dev.octavo.model.format.tree.Part;
import dev.octavo.model.format.tree.Trait;
import dev.octavo.model.format.tree.Words;
import dev.octavo.model.input.Printable;
import dev.octavo.ui.kit.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Explains the part that the user is at, and offers what can be done with it. */
final class Details {
    /** A longer value may not fit its row. */
    private static final int FITS_A_ROW = 22;

    private static final int LONGEST_VALUE = 2000;
    private static final int MOST_SWATCHES = 256;

    private final StructureCommands commands;
    private final VBox box = Widgets.styled(new VBox(), "details");

    Details(StructureCommands commands) {
        this.commands = commands;
    }

    Region node() {
        return box;
    }

    void show(List<Step> path) {
        box.getChildren().clear();
        if (path.isEmpty()) {
            return;
        }
        Part part = path.get(path.size() - 1).part();
        Part owner = Step.innermost(path, Trait.Explanation.class).orElse(part);
        Optional<Trait.Explanation> explanation = owner.trait(Trait.Explanation.class);
        String heading = Words.brief(owner.name())
                + explanation.map(each -> ": " + each.purpose()).orElse("");
        HBox top = Widgets.styled(
                new HBox(Widgets.paragraph(Printable.of(heading), "heading"), Widgets.spacer()), "details-heading");
        top.getChildren().addAll(commands.partButtons());
        box.getChildren().add(top);
        if (part.value().length() > FITS_A_ROW && part.parts().size() == 0) {
            box.getChildren().add(Widgets.paragraph(inFull(part.value()), "mono", "full-value"));
        }
        owner.trait(Trait.Swatches.class)
                .ifPresent(swatches -> box.getChildren().add(palette(swatches)));
        explanation.ifPresent(each -> box.getChildren().add(notes(each.notes())));
    }

    private static String inFull(String value) {
        String start = value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "…" : value;
        return start.lines().map(Printable::of).collect(Collectors.joining("\n"));
    }

    private static Node palette(Trait.Swatches swatches) {
        FlowPane colours = Widgets.styled(new FlowPane(), "colour-grid");
        double side = swatches.colours().size() > 32 ? 8 : 16;
        swatches.colours().stream()
                .limit(MOST_SWATCHES)
                .forEach(rgb -> colours.getChildren().add(PartRow.square(rgb, side)));
        colours.setAccessibleText("The colours of the palette");
        return colours;
    }

    private static Node notes(List<Trait.Note> notes) {
        GridPane grid = Widgets.styled(new GridPane(), "notes");
        for (Trait.Note note : notes) {
            Label mark = Widgets.label(note.mark(), "mono", "note-mark");
            mark.setMinWidth(Region.USE_PREF_SIZE);
            GridPane.setValignment(mark, VPos.TOP);
            grid.addRow(grid.getRowCount(), mark, Widgets.paragraph(note.meaning(), "text-muted"));
        }
        return grid;
    }
}
