package dev.octavo.ui.tools.compare;

import dev.octavo.model.analysis.diff.Comparison;
import dev.octavo.model.analysis.diff.Difference;
import dev.octavo.model.document.Quantities;
import dev.octavo.ui.kit.LongList;
import dev.octavo.ui.kit.Problems;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.settings.Settings;
import java.io.IOException;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The foot of a comparison: how many differences there are, how the files order, and a row for each difference. */
final class DifferenceList {
    private static final int MOST_ROWS = 4;

    private final Settings settings;
    private final LongList list = new LongList("Differences", this::row);
    private final Label count = Widgets.label("", "heading");
    private final Label order = Widgets.growing(Widgets.paragraph("", "text-muted", "order"));
    private final Button previous;
    private final Button next;
    private final Button again;
    private @Nullable Comparison comparison;

    /** The step is told whether to go forwards. */
    DifferenceList(Settings settings, LongConsumer onSelect, Consumer<Boolean> step, Runnable compareAgain) {
        this.settings = settings;
        list.setOnSelect(onSelect);
        previous = Widgets.iconButton(Feather.ARROW_UP, "Previous difference (Shift+F7)", () -> step.accept(false));
        next = Widgets.iconButton(Feather.ARROW_DOWN, "Next difference (F7)", () -> step.accept(true));
        again = Widgets.button("Compare Again", compareAgain);
    }

    Node node() {
        count.setMinWidth(Region.USE_PREF_SIZE);
        order.setMaxWidth(Double.MAX_VALUE);
        Node bar = Widgets.styled(Widgets.row(previous, next, count, again, order), "compare-bar");
        return Widgets.styled(new VBox(bar, list.node()), "differences");
    }

    /** Returns what Tab reaches after the two sides. */
    Node focusTarget() {
        return again.isVisible() ? again : list.node();
    }

    void showComparing() {
        fill("Comparing…", 0);
    }

    void showStopped() {
        fill("Not compared", 0);
        Widgets.setShown(again, true);
    }

    void show(Comparison found) {
        long size = found.differences().size();
        fill(size == 0 ? "Identical" : total(found), size);
        comparison = found;
        order.setText("Sorted " + String.join("  ·  ", found.ordering().describe()));
        list.setPlaceholder("The two hold the same bytes.");
    }

    void select(long index) {
        list.select(index);
        count.setText(Quantities.number(index + 1) + " of " + total(Objects.requireNonNull(comparison)));
    }

    private void fill(String heading, long rows) {
        comparison = null;
        count.setText(heading);
        order.setText("");
        list.reset(rows);
        list.setPlaceholder("");
        list.node().setPrefHeight(Math.max(1, Math.min(MOST_ROWS, rows)) * LongList.ROW_HEIGHT + 2);
        previous.setDisable(rows == 0);
        next.setDisable(rows == 0);
        Widgets.setShown(again, false);
    }

    private static String total(Comparison found) {
        return found.isCutShort()
                ? "over " + Quantities.number(Comparison.MOST_KEPT) + " differences"
                : Quantities.count(found.differences().size(), "difference", "differences");
    }

    private Node row(long index) {
        Comparison found = Objects.requireNonNull(comparison);
        if (found.isCutShort() && index == Comparison.MOST_KEPT) {
            return Widgets.muted("The rest is shown as one difference. The command octavo diff lists them all.");
        }
        try {
            Difference difference = found.differences().get(index);
            return Widgets.row(
                    Widgets.styled(
                            new Region(), "swatch", Half.hueOf(difference).styleClass()),
                    Widgets.label("A " + settings.offset(difference.left().start()), "mono", "text-muted", "offset"),
                    Widgets.label("B " + settings.offset(difference.right().start()), "mono", "text-muted", "offset"),
                    Widgets.label(difference.summary(), "summary"),
                    Widgets.label(difference.preview(found.left(), found.right()), "mono", "text-muted"));
        } catch (IOException failure) {
            return Widgets.muted(Problems.describe(failure));
        }
    }
}
