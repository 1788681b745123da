package dev.octavo.ui.search;

import dev.octavo.model.document.Change;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.search.EditedScope;
import dev.octavo.model.search.Finder;
import dev.octavo.model.search.Matches;
import dev.octavo.model.search.Search;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.editor.Selection;
import dev.octavo.ui.kit.Jobs;
import dev.octavo.ui.kit.Lookups;
import dev.octavo.ui.kit.Problems;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The matches of the current pattern in the editor in front. An edit swaps them at once for those of the new bytes,
 * which then fill in the background, so no offset here is ever stale.
 */
final class Results {
    private final Jobs.Slot collecting;
    private final Lookups<OptionalLong> numbers;
    private final Timeline ticks = new Timeline(new KeyFrame(Duration.millis(100), event -> announce()));
    private final List<Runnable> listeners = new ArrayList<>();
    private final Consumer<Change> follower = this::follow;
    private final List<Runnable> selectionListeners = new ArrayList<>();
    private final ObservableValue<Selection> selection;
    private @Nullable Editor editor;
    private @Nullable Finder finder;
    private @Nullable Range narrowed;
    private @Nullable Matches matches;
    private boolean wanted;

    private String problem = "";

    Results(Workbench workbench) {
        collecting = workbench.jobs().slot();
        numbers = new Lookups<>(workbench.jobs(), this::announce);
        workbench.pages().addCloseListener(closed -> numbers.forget());
        ticks.setCycleCount(Animation.INDEFINITE);
        workbench.editorProperty().subscribe(this::attach);
        selection = workbench.editorProperty().flatMap(Editor::selectionProperty);
        selection.addListener((observable, was, now) -> selectionListeners.forEach(Runnable::run));
    }

    /** Has the listener told whenever there are other matches, or more. */
    void addListener(Runnable listener) {
        listeners.add(listener);
    }

    /** Has the listener told whenever the editor in front has another selection. */
    void addSelectionListener(Runnable listener) {
        selectionListeners.add(listener);
    }

    void setFinder(Optional<Finder> value) {
        finder = value.orElse(null);
        restart();
    }

    /** Searches only a range from now on, following it through edits, or again everything. */
    void narrowTo(Optional<Range> range) {
        narrowed = range.orElse(null);
        restart();
    }

    /** Says whether anything shows the matches. While nothing does, there are none and edits cost nothing. */
    void setWanted(boolean value) {
        if (wanted != value) {
            wanted = value;
            narrowed = value ? narrowed : null;
            restart();
        }
    }

    /** Goes on with a search that was cancelled. */
    void resume() {
        if (matches != null && !collecting.isRunning() && !matches.isComplete()) {
            collect(matches);
        }
    }

    Optional<Range> narrowed() {
        return Optional.ofNullable(narrowed);
    }

    Optional<Matches> matches() {
        return Optional.ofNullable(matches);
    }

    /** Returns why the search ended early, or nothing. */
    String problem() {
        return problem;
    }

    /** Returns the number of the match that is selected. If that takes a scan, the listeners hear of it later. */
    OptionalLong selected() {
        if (matches == null || editor == null || editor.selection().isEmpty()) {
            return OptionalLong.empty();
        }
        Matches all = matches;
        Range range = editor.selection();
        try {
            return numbers.get(all, range, progress -> all.numberOf(range, progress))
                    .orElse(OptionalLong.empty());
        } catch (IOException unreadable) {
            // The panes, which show the same bytes, tell of it.
            return OptionalLong.empty();
        }
    }

    /** Returns the like of {@code 3 of 1,204}, with a plus while there may be more. */
    String tally() {
        if (matches == null) {
            return "";
        }
        boolean complete = matches.isComplete();
        OptionalLong selected = selected();
        long size = matches.size();
        if (size == 0) {
            return complete ? "No matches" : collecting.isRunning() ? "Searching\u2026" : "Stopped";
        }
        String total = Quantities.number(size) + (complete ? "" : "+");
        String tally = selected.isPresent()
                ? Quantities.number(selected.getAsLong() + 1) + " of " + total
                : total + (complete && size == 1 ? " match" : " matches");
        return complete || collecting.isRunning() ? tally : tally + ", stopped";
    }

    private void attach(@Nullable Editor front) {
        if (editor != null) {
            editor.document().removeListener(follower);
        }
        editor = front;
        if (front != null) {
            front.document().addListener(follower);
        }
        narrowTo(Optional.empty());
    }

    private void follow(Change change) {
        if (narrowed != null) {
            narrowed = EditedScope.of(narrowed, change).range();
        }
        if (matches != null && editor != null) {
            collect(matches.after(change, editor.snapshot()));
        } else {
            announce();
        }
    }

    private void restart() {
        if (wanted && editor != null && finder != null) {
            collect(new Matches(new Search(
                    finder,
                    editor.snapshot(),
                    narrowed().orElse(editor.snapshot().range()))));
        } else {
            collecting.cancel();
            matches = null;
            problem = "";
            noteState();
        }
    }

    private void collect(Matches next) {
        matches = next;
        problem = "";
        collecting
                .run(
                        "Searching",
                        progress -> {
                            next.collect(progress);
                            return next;
                        },
                        done -> noteState())
                .onStopped(this::noteState)
                .onFailure(failure -> {
                    problem = Problems.describe(failure);
                    noteState();
                });
        noteState();
    }

    private void noteState() {
        if (collecting.isRunning()) {
            ticks.play();
        } else {
            ticks.stop();
        }
        announce();
    }

    private void announce() {
        listeners.forEach(Runnable::run);
    }
}
