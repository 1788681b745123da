package dev.octavo.model.document;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/**
 * Bytes being edited, with unlimited undo. One thread uses a document; others work on its {@link #snapshot}.
 *
 * <p>Saving leaves the pieces as they are. The sources they point into never change, so history outlives any save.
 */
public final class Document {
    private static final long NO_STEP = 0;
    private static final long NEVER_SAVED = -1;

    private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
    private final Deque<Step> undoable = new ArrayDeque<>();
    private final Deque<Step> redoable = new ArrayDeque<>();
    private Content content;
    private long lastStep = NO_STEP;
    private long savedStep = NO_STEP;
    private int saves;

    /** Starts with bytes that count as saved. */
    public Document(Snapshot bytes) {
        content = Content.saved(bytes);
    }

    public Snapshot snapshot() {
        return content.bytes();
    }

    /** Has the listener told after each change to the bytes. */
    public void addListener(Consumer<Change> listener) {
        listeners.add(listener);
    }

    public void removeListener(Consumer<Change> listener) {
        listeners.remove(listener);
    }

    /** Makes the edit a new undo step, whose undoing will select {@code selectionBefore}. */
    public void apply(Edit edit, Range selectionBefore) {
        if (!edit.changesNothing()) {
            record(new Step(++lastStep, edit.name(), selectionBefore, edit.selection(), new ArrayList<>()), edit);
        }
    }

    /** As {@link #apply}, but joins the last step if that has the same name and has not been saved or undone past. */
    public void extend(Edit edit, Range selectionBefore) {
        Step last = undoable.peek();
        if (last == null || !last.name().equals(edit.name()) || !redoable.isEmpty() || !isModified()) {
            apply(edit, selectionBefore);
        } else if (!edit.changesNothing()) {
            record(new Step(last.number(), last.name(), last.before(), edit.selection(), last.swaps()), edit);
        }
    }

    public Optional<String> undoName() {
        return Optional.ofNullable(undoable.peek()).map(Step::name);
    }

    public Optional<String> redoName() {
        return Optional.ofNullable(redoable.peek()).map(Step::name);
    }

    /** Takes back the last step, which must exist, and returns what was selected before it. */
    public Range undo() {
        return reverse(undoable, redoable, Change.Kind.UNDO).before();
    }

    /** Makes the last undone step again, which must exist, and returns what it left selected. */
    public Range redo() {
        return reverse(redoable, undoable, Change.Kind.REDO).after();
    }

    /** Loads other bytes, which count as saved, and forgets the history. */
    public void reset(Snapshot bytes) {
        Splice splice = new Splice(snapshot().range(), bytes.size());
        undoable.clear();
        redoable.clear();
        content = Content.saved(bytes);
        savedStep = NO_STEP;
        announce(new Change(Change.Kind.RESET, NO_STEP, List.of(splice)));
    }

    public boolean isModified() {
        return currentStep() != savedStep;
    }

    /** Notes that the file now holds the current snapshot. */
    public void markSaved() {
        savedStep = currentStep();
        saves++;
        content = Content.saved(snapshot());
    }

    /** Notes that no state in the history is what the file holds, as when another program has deleted it. */
    public void markUnsaved() {
        savedStep = NEVER_SAVED;
    }

    /** Returns, for each byte of a small range, 1 if an edit put it there since the last save and else 0. */
    public byte[] editMarks(Range range) {
        try {
            return content.marks().read(range);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Returns the runs of edited bytes as a snapshot of {@link #editMarks}, for reading on another thread. */
    public Snapshot editMarks() {
        return content.marks();
    }

    private long currentStep() {
        return undoable.isEmpty() ? NO_STEP : undoable.getFirst().number();
    }

    private void record(Step step, Edit edit) {
        List<Swap> swaps = new ArrayList<>();
        for (Replacement each : edit.replacements()) {
            // A paste can double the pieces. An edit of many replacements is spared, as it could copy without bound.
            Snapshot bytes = edit.replacements().size() == 1 ? each.bytes().compacted() : each.bytes();
            swaps.add(new Swap(each.range(), Content.edited(bytes), saves));
        }
        List<Splice> splices = new ArrayList<>();
        step.swaps().addAll(perform(swaps, splices));
        if (currentStep() == step.number()) {
            undoable.pop();
        }
        undoable.push(step);
        redoable.clear();
        announce(new Change(Change.Kind.EDIT, step.number(), splices));
    }

    private Step reverse(Deque<Step> from, Deque<Step> to, Change.Kind kind) {
        Step step = from.pop();
        List<Splice> splices = new ArrayList<>();
        to.push(new Step(step.number(), step.name(), step.before(), step.after(), perform(step.swaps(), splices)));
        announce(new Change(kind, step.number(), splices));
        return step;
    }

    /** Makes the swaps, last first, and returns those that take them back. If one fails, none is made. */
    private List<Swap> perform(List<Swap> swaps, List<Splice> splices) {
        List<Swap> inverse = new ArrayList<>(swaps.size());
        Content changed = content;
        for (int i = swaps.size() - 1; i >= 0; i--) {
            Swap swap = swaps.get(i);
            Snapshot bytes = swap.content().bytes();
            Splice splice = new Splice(swap.range(), bytes.size());
            inverse.add(new Swap(splice.result(), changed.slice(swap.range()), saves));
            changed = changed.replace(swap.range(), swap.saves() == saves ? swap.content() : Content.edited(bytes));
            splices.add(splice);
        }
        content = changed;
        return inverse;
    }

    private void announce(Change change) {
        listeners.forEach(listener -> listener.accept(change));
    }

    /** Content to put in place of a range. Its marks hold only while the count of saves is still {@code saves}. */
    private record Swap(Range range, Content content, int saves) {}

    /** An undo step, with the swaps that lead to its other side. */
    private record Step(long number, String name, Range before, Range after, List<Swap> swaps) {}
}
