package dev.octavo.ui.search;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.Excerpt;
import dev.octavo.model.search.Matches;
import dev.octavo.ui.kit.LongList;
import dev.octavo.ui.kit.Lookups;
import dev.octavo.ui.kit.Problems;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.util.Optional;
import java.util.function.LongFunction;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Lists the matches as they arrive, each among its neighbouring bytes. Choosing one selects it in the panes. */
final class MatchesPanel {
    private static final int BYTES_BEFORE = 6;
    private static final int BYTES_SHOWN = 16;
    private static final int BYTES_AFTER = 24;

    private final Workbench workbench;
    private final Results results;
    private final ObservableValue<Boolean> showing;
    private final LongList list = new LongList("Matches", this::row);
    private final Lookups<Range> places;
    private final Label summary = Widgets.label("", "text-muted", "summary");
    private final VBox box = Widgets.styled(new VBox(list.node(), summary), "matches");

    MatchesPanel(Workbench workbench, Results results, ObservableValue<Boolean> showing) {
        this.workbench = workbench;
        this.results = results;
        this.showing = showing;
        places = new Lookups<>(workbench.jobs(), list::refresh);
        workbench.pages().addCloseListener(closed -> places.forget());
        list.setOnSelect(this::select);
        list.setOnActivate(number -> {
            select(number);
            workbench.focusPanes();
        });
        results.addListener(this::refresh);
        workbench.settings().decimalOffsets().addListener((observable, was, now) -> list.refresh());
        results.addSelectionListener(this::followSelection);
        showing.subscribe(now -> refresh());
    }

    Node node() {
        return box;
    }

    private void refresh() {
        if (!showing.getValue()) {
            return;
        }
        long count = results.matches().map(Matches::size).orElse(0L);
        list.setCount(count);
        list.setPlaceholder(placeholder());
        Widgets.setShown(summary, count > 0);
        followSelection();
    }

    private String placeholder() {
        if (results.matches().isEmpty()) {
            return "The matches of a pattern are listed here. Choose Search \u203A Find\u2026 to type one.";
        }
        return results.problem().isEmpty() ? results.tally() : results.problem();
    }

    private void followSelection() {
        if (!showing.getValue()) {
            return;
        }
        long selected = results.selected().orElse(-1);
        // Selecting scrolls, which must not happen each time that more matches arrive.
        if (selected != list.selected()) {
            list.select(selected);
        }
        summary.setText(results.tally()
                + results.narrowed().map(range -> " in " + range).orElse("")
                + (results.problem().isEmpty() ? "" : ". " + results.problem()));
    }

    private void select(long number) {
        Matches matches = results.matches().orElseThrow();
        try {
            places.then(
                    progress -> matches.get(number, progress),
                    match -> workbench
                            .editor()
                            .filter(editor ->
                                    editor.snapshot().equals(matches.search().bytes()))
                            .ifPresent(editor -> editor.select(match)));
        } catch (IOException failure) {
            workbench.notices().error(Problems.describe(failure));
        }
    }

    private Node row(long number) {
        Matches matches = results.matches().orElseThrow();
        try {
            Optional<Range> place = places.get(matches, number, progress -> matches.get(number, progress));
            if (place.isEmpty()) {
                return Widgets.muted("\u2026");
            }
            Range match = place.get();
            return Widgets.row(
                    cell(aligned(Quantities::number, number + 1, matches.size()), "text-muted"),
                    cell(
                            aligned(
                                    workbench.settings()::offset,
                                    match.start(),
                                    matches.search().scope().end()),
                            "offset"),
                    cell(Quantities.bytes(match.length()), "text-muted", "length"),
                    excerpt(matches.search().bytes(), match));
        } catch (IOException failure) {
            return Widgets.muted(Problems.describe(failure));
        }
    }

    /** Returns a value's words with spaces in front, to the length of the greatest's. */
    private static String aligned(LongFunction<String> words, long value, long greatest) {
        String text = words.apply(value);
        return " ".repeat(words.apply(greatest).length() - text.length()) + text;
    }

    private static Node excerpt(Snapshot bytes, Range match) throws IOException {
        Range before = new Range(Math.max(0, match.start() - BYTES_BEFORE), match.start());
        Range shown = Range.ofLength(match.start(), Math.min(BYTES_SHOWN, match.length()));
        Range after = Range.ofLength(match.end(), Math.min(BYTES_AFTER, bytes.size() - match.end()));
        HBox excerpt = new HBox(
                Widgets.label(Excerpt.bare(bytes.read(before), true), "mono", "text-muted", "before"),
                cell(Excerpt.bare(bytes.read(shown), shown.equals(match)), "match"),
                Widgets.label(Excerpt.bare(bytes.read(after), true), "mono", "text-muted"));
        return Widgets.styled(excerpt, "excerpt");
    }

    private static Label cell(String text, String... styleClasses) {
        Label label = Widgets.styled(Widgets.label(text, styleClasses), "mono");
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }
}
