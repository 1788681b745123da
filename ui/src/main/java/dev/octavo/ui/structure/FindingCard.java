package dev.octavo.ui.structure;

import dev.octavo.model.format.tree.Finding;
import dev.octavo.model.format.tree.Verdict;
import dev.octavo.model.input.Printable;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.workbench.Workbench;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Shows one finding at a time, with the ways to mend it and to step to the others. */
final class FindingCard {
    private final Workbench workbench;
    private final StructureCommands commands;
    private final VBox box = new VBox();

    FindingCard(Workbench workbench, StructureCommands commands) {
        this.workbench = workbench;
        this.commands = commands;
        box.setMinHeight(Region.USE_PREF_SIZE);
    }

    Region node() {
        return box;
    }

    void show(Verdict verdict, int index) {
        boolean hadFocus = box.isFocusWithin();
        Widgets.setShown(box, index >= 0);
        box.getChildren().clear();
        if (index >= 0) {
            Finding finding = verdict.findings().get(index);
            box.getStyleClass()
                    .setAll("finding", "finding-" + finding.severity().word());
            box.getChildren().addAll(words(finding), buttons(verdict, index));
        }
        if (hadFocus) {
            workbench.focusPanes();
        }
    }

    private static Node words(Finding finding) {
        VBox lines = new VBox(2, Widgets.paragraph(Printable.of(finding.message())));
        if (!finding.detail().isEmpty()) {
            lines.getChildren().add(Widgets.paragraph(Printable.of(finding.detail()), "text-muted"));
        }
        return new HBox(8, PartRow.mark(finding.severity()), Widgets.growing(lines));
    }

    private Node buttons(Verdict verdict, int index) {
        Finding finding = verdict.findings().get(index);
        HBox row = Widgets.styled(new HBox(), "finding-buttons");
        if (finding.repair().isPresent()) {
            row.getChildren().add(Widgets.styled(Widgets.button("Repair", commands::repair), "accent"));
        }
        if (verdict.repairable() > (finding.repair().isPresent() ? 1 : 0)) {
            row.getChildren().add(Widgets.button("Repair All", commands::repairAll));
        }
        row.getChildren().add(Widgets.spacer());
        Hyperlink place = new Hyperlink(
                verdict.findings().size() == 1
                        ? "Go to " + workbench.settings().offset(finding.range().start())
                        : (index + 1) + " of " + verdict.findings().size());
        place.setOnAction(event -> commands.visitProblem(0));
        if (verdict.findings().size() == 1) {
            row.getChildren().add(place);
        } else {
            row.getChildren()
                    .addAll(
                            Widgets.iconButton(
                                    Feather.CHEVRON_LEFT, "Previous problem", () -> commands.visitProblem(-1)),
                            place,
                            Widgets.iconButton(Feather.CHEVRON_RIGHT, "Next problem", () -> commands.visitProblem(1)));
        }
        return row;
    }
}
