package dev.octavo.ui.structure;

import dev.octavo.model.document.Change;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.format.tree.Structure;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.editor.Selection;
import dev.octavo.ui.kit.Jobs;
import dev.octavo.ui.kit.Problems;
import dev.octavo.ui.workbench.PerEditor;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import org.jspecify.annotations.Nullable;

/** Keeps the structure of the file in front up to date, and knows which part the user is at. */
final class Tracker {

    private final Jobs.Slot slot;
    private final PerEditor<Memory> memories;
    private final ObjectProperty<Outcome> outcome = new SimpleObjectProperty<>(Outcome.PENDING);
    private final ObjectProperty<List<Step>> path = new SimpleObjectProperty<>(List.of());
    private final ChangeListener<Selection> onMove = (observable, was, now) -> followCaret();
    private final List<Runnable> waiting = new ArrayList<>();
    private @Nullable Editor editor;

    private boolean choosing;

    Tracker(Workbench workbench) {

        slot = workbench.jobs().slot();
        memories = new PerEditor<>(workbench.pages());
    }

    /** Holds the latest outcome. After an edit it is the old one until the new one is read. */
    ReadOnlyObjectProperty<Outcome> outcomeProperty() {
        return outcome;
    }

    /** Holds the way to the part that is selected, or that the caret is in. */
    ReadOnlyObjectProperty<List<Step>> pathProperty() {
        return path;
    }

    Optional<Structure> structure() {
        return outcome.get() instanceof Outcome.Known known ? Optional.of(known.structure()) : Optional.empty();
    }

    Optional<Editor> editor() {
        return Optional.ofNullable(editor);
    }

    /** Returns whether the outcome is that of the bytes as they are now. */
    boolean isCurrent() {
        return editor != null && editor.snapshot().equals(memoryOf(editor).read);
    }

    /** Returns the offset from which the file in front is inspected. */
    long start() {
        return editor == null ? 0 : memoryOf(editor).start;
    }

    /** Follows another editor, or none. */
    void follow(@Nullable Editor next) {
        if (Objects.equals(next, editor)) {
            return;
        }
        if (editor != null) {

            editor.selectionProperty().removeListener(onMove);
        }
        editor = next;

        slot.cancel();
        waiting.clear();
        publish(next == null ? Outcome.PENDING : memoryOf(next).outcome);
        if (next != null) {

            next.selectionProperty().addListener(onMove);
            if (!isCurrent()) {
                refresh();
            }
        }
    }

    void inspectFrom(long offset) {
        if (editor != null) {
            memoryOf(editor).start = offset;
            refresh();
        }
    }

    /** Runs an action as soon as the outcome is current. */
    void whenCurrent(Runnable action) {
        if (isCurrent()) {
            action.run();
        } else {
            waiting.add(action);
        }
    }

    /** Selects the bytes of the part that a path leads to. */
    void choose(List<Step> chosen) {
        choosing = true;
        editor().ifPresent(
                        each -> each.select(chosen.get(chosen.size() - 1).part().range()));
        choosing = false;
        path.set(chosen);
    }

    private void refresh() {
        Editor reader = Objects.requireNonNull(editor);
        Memory memory = memoryOf(reader);
        Snapshot bytes = reader.snapshot();
        long start = Math.min(memory.start, bytes.size());

        memory.read = null;
        Consumer<Outcome> done = result -> finish(memory, bytes, result);
        slot.run("Reading the structure", progress -> Outcome.read(bytes, start, progress), done)
                .onFailure(failure -> done.accept(new Outcome.Stopped(Problems.describe(failure))))
                .onStopped(() -> {
                    waiting.clear();
                    done.accept(new Outcome.Stopped("Reading was cancelled."));
                });
    }

    private void finish(Memory memory, Snapshot bytes, Outcome result) {
        memory.read = bytes;
        memory.outcome = result;
        publish(result);
        List<Runnable> actions = List.copyOf(waiting);
        waiting.clear();
        // One may edit, and then the rest must wait again.
        actions.forEach(this::whenCurrent);
    }

    private void publish(Outcome next) {
        path.set(List.of());
        outcome.set(next);
        followCaret();
    }

    private void followCaret() {
        Optional<Structure> structure = structure();
        if (choosing || editor == null || structure.isEmpty() || !isCurrent()) {
            return;
        }
        try {
            // The caret of a file just opened should not bury the overview under the fields of the first part.
            boolean atStart =
                    editor.selection().equals(Range.at(structure.get().input().start()));
            List<Step> found = Step.to(editor.selection(), structure.get().parts());
            List<Step> next = atStart ? found.subList(0, Math.min(1, found.size())) : found;
            if (!indexes(next).equals(indexes(path.get()))) {
                path.set(next);
            }
        } catch (IOException failure) {
            publish(new Outcome.Stopped(Problems.describe(failure)));
        }
    }

    private Memory memoryOf(Editor owner) {
        return memories.computeIfAbsent(owner, key -> {
            Memory memory = new Memory();
            key.document().addListener(change -> {
                memory.move(change);
                if (key.equals(editor)) {
                    refresh();
                }
            });
            return memory;
        });
    }

    private static List<Integer> indexes(List<Step> steps) {
        return steps.stream().map(Step::index).toList();
    }

    /** What is kept of a tab while another is in front. */
    private static final class Memory {
        private long start;
        private @Nullable Snapshot read;
        private Outcome outcome = Outcome.PENDING;

        void move(Change change) {
            start = start == 0 || change.kind() == Change.Kind.RESET ? 0 : change.move(start);
        }
    }
}
