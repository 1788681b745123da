package dev.octavo.ui.search;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.search.Matches;
import dev.octavo.model.search.ReplaceAll;
import dev.octavo.model.search.Step;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.Job;
import dev.octavo.ui.kit.Work;
import dev.octavo.ui.workbench.Workbench;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Moves the selection from match to match, and replaces them. What is asked while a step is under way waits its turn,
 * so the same keys give the same result however fast they come.
 */
final class Navigator {
    private final Workbench workbench;
    private final Results results;
    private final Queue<BiConsumer<Editor, Matches>> waiting = new ArrayDeque<>();
    private @Nullable Job job;

    /** What the user had selected before any step moved the selection to a match. */
    private Range origin = Range.at(0);

    /** Where the search starts again with each change to the pattern. */
    private long anchor;

    private boolean moving;

    Navigator(Workbench workbench, Results results) {
        this.workbench = workbench;
        this.results = results;
        workbench.editorProperty().subscribe(this::stop);
        results.addSelectionListener(this::noteSelection);
        noteSelection();
    }

    Range origin() {
        return workbench
                .editor()
                .map(editor -> origin.clampTo(editor.snapshot().range()))
                .orElse(origin);
    }

    /** Drops all that is under way, and selects the first match of a new pattern, or else what the user had selected. */
    void preview() {
        stop();
        long from = anchor;
        request((editor, matches) -> run(
                        editor,
                        matches,
                        progress -> Step.forwards(matches, from, progress),
                        step -> moveTo(
                                editor, step.map(Step::match).orElse(from == origin.start() ? origin : Range.at(from))))
                // The bar tells of the same trouble, and half a pattern deserves no notice that stays.
                .onFailure(failure -> {}));
    }

    void next() {
        request((editor, matches) -> stepForwards(editor, matches, "No matches."));
    }

    void previous() {
        request((editor, matches) -> {
            long before = editor.selection().start();
            run(
                    editor,
                    matches,
                    progress -> Step.backwards(matches, before, progress),
                    step -> take(editor, step, "Passed the start, and went on from the end.", "No matches."));
        });
    }

    /** Replaces the selection if it is a match, and in any case goes to the next. */
    void replace(byte[] bytes) {
        request((editor, matches) -> {
            Range selection = editor.selection();
            Range start = Range.ofLength(selection.start(), 1);
            run(editor, matches, progress -> matches.search().first(start, progress), match -> {
                if (!match.equals(Optional.of(selection))) {
                    stepForwards(editor, matches, "No matches.");
                } else if (workbench.mayEdit(editor)) {
                    editor.apply(Edit.replace("Replace", selection, Snapshot.of(bytes)));
                    results.matches().ifPresent(after -> stepForwards(editor, after, "Replaced the last match."));
                }
            });
        });
    }

    void replaceAll(byte[] bytes) {
        stop();
        request((editor, matches) -> {
            if (workbench.mayEdit(editor)) {
                workbench.runHolding(
                        editor,
                        "Replacing",
                        progress -> ReplaceAll.of(matches.search(), bytes, progress),
                        all -> apply(editor, all));
            }
        });
    }

    void stop() {
        waiting.clear();
        if (job != null) {
            job.cancel();
            job = null;
        }
    }

    private void apply(Editor editor, ReplaceAll all) {
        if (all.count() == 0) {
            workbench.notices().refuse("No matches.");
        } else if (workbench.mayEdit(editor)) {
            editor.apply(all.edit());
            workbench.notices().info("Replaced " + Quantities.count(all.count(), "match", "matches") + ".");
        }
    }

    private void stepForwards(Editor editor, Matches matches, String ifNone) {
        long from = editor.selection().end();
        run(
                editor,
                matches,
                progress -> Step.forwards(matches, from, progress),
                step -> take(editor, step, "Passed the end, and went on from the start.", ifNone));
    }

    private void take(Editor editor, Optional<Step> step, String ifWrapped, String ifNone) {
        step.map(Step::match).ifPresent(match -> {
            moveTo(editor, match);
            anchor = match.start();
        });
        if (step.isEmpty() || step.get().wrapped()) {
            workbench.notices().refuse(step.isEmpty() ? ifNone : ifWrapped);
        }
    }

    private void moveTo(Editor editor, Range range) {
        moving = true;
        editor.select(range);
        moving = false;
    }

    private void noteSelection() {
        if (!moving) {
            origin = workbench.editor().map(Editor::selection).orElse(Range.at(0));
            anchor = origin.start();
        }
    }

    private void request(BiConsumer<Editor, Matches> action) {
        waiting.add(action);
        proceed();
    }

    private void proceed() {
        while (job == null && !waiting.isEmpty()) {
            BiConsumer<Editor, Matches> action = waiting.remove();
            workbench
                    .editor()
                    .ifPresent(editor -> results.matches().ifPresent(matches -> action.accept(editor, matches)));
        }
    }

    /** Starts a step whose result counts only if the bytes are still those that were searched. */
    private <T> Job run(Editor editor, Matches matches, Work<T> work, Consumer<T> onResult) {
        Queue<BiConsumer<Editor, Matches>> later = new ArrayDeque<>();
        Job started = workbench.jobs().run("Searching", work, result -> {
            if (editor.snapshot().equals(matches.search().bytes())) {
                onResult.accept(result);
                waiting.addAll(later);
                proceed();
            }
        });
        job = started;
        // Those who wait go on only after a result, not after a failure or Escape.
        return started.whenEnded(() -> {
            if (started.equals(job)) {
                job = null;
                later.addAll(waiting);
                waiting.clear();
            }
        });
    }
}
