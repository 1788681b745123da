package dev.octavo.model.analysis.bookmark;

import dev.octavo.model.document.Change;
import dev.octavo.model.document.Document;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.document.Splice;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The bookmarks of one document, for the thread that uses it. Each has two places: in the bytes as they are now, and in
 * the file as it was last saved, which is the one worth storing.
 */
public final class Bookmarks {
    private static final Comparator<Range> BY_PLACE =
            Comparator.comparingLong(Range::start).thenComparingLong(Range::end);

    private final Document document;
    private final List<Mark> marks = new ArrayList<>();
    private final Deque<Mark> removed = new ArrayDeque<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    /** For each undo step, where the marks were on its other side: moving back cannot restore a deleted range. */
    private final Map<Long, Map<Mark, Range>> acrossStep = new HashMap<>();

    /** What leads from the saved file to the present bytes. A step that was taken back is not among them. */
    private final Deque<Leg> sinceSave = new ArrayDeque<>();

    private Snapshot followed;
    private long savedSize;

    /** Starts with none, for a document that holds what its file holds. */
    public Bookmarks(Document document) {
        this.document = document;
        followed = document.snapshot();
        savedSize = followed.size();
        document.addListener(this::follow);
    }

    /** Has the listener told after any bookmark is added, removed, changed or moved. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    /** Returns the marks in the order of their ranges. */
    public List<Mark> all() {
        return marks.stream().filter(mark -> !mark.isRemoved).toList();
    }

    public Mark add(Bookmark bookmark) {
        Mark mark = new Mark(bookmark, inSavedFile(bookmark.range()));
        marks.add(mark);
        announce();
        return mark;
    }

    public void change(Mark mark, Bookmark bookmark) {
        if (!bookmark.range().equals(mark.range())) {
            mark.saved = inSavedFile(bookmark.range());
            acrossStep.values().forEach(places -> places.remove(mark));
        }
        mark.bookmark = bookmark;
        announce();
    }

    public void remove(Mark mark) {
        mark.isRemoved = true;
        removed.push(mark);
        announce();
    }

    public boolean canRestore() {
        return !removed.isEmpty();
    }

    /** Brings back the last mark that was removed, which must exist. It has gone on following the edits. */
    public void restore() {
        removed.pop().isRemoved = false;
        announce();
    }

    /** Returns the first mark after a selection, or the last before it, going round at the ends. */
    public Optional<Mark> beyond(Range selection, boolean forwards) {
        List<Mark> ordered = new ArrayList<>(all());
        if (!forwards) {
            Collections.reverse(ordered);
        }
        Comparator<Range> order = forwards ? BY_PLACE : BY_PLACE.reversed();
        return ordered.stream()
                .filter(mark -> order.compare(mark.range(), selection) > 0)
                .findFirst()
                .or(() -> ordered.stream().findFirst());
    }

    /** Adds bookmarks whose ranges are those of the saved file, even if editing has begun. */
    public void load(List<Bookmark> stored) {
        List<Splice> shifts = shiftsSinceSave();
        for (Bookmark each : stored) {
            Range saved = each.range().clampTo(new Range(0, savedSize));
            marks.add(new Mark(each.at(move(saved, shifts)), saved));
        }
        announce();
    }

    /** Returns the bookmarks with their ranges in the saved file. One that marks only unsaved bytes is empty there. */
    public List<Bookmark> asSaved() {
        return all().stream().map(mark -> mark.bookmark.at(mark.saved)).toList();
    }

    /** Notes that the file now holds the document's bytes. A call from within a change not yet heard of is left to that. */
    public void markSaved() {
        if (!followed.equals(document.snapshot())) {
            return;
        }
        sinceSave.clear();
        savedSize = document.snapshot().size();
        marks.forEach(mark -> mark.saved = mark.range());
        announce();
    }

    private void follow(Change change) {
        followed = document.snapshot();
        if (change.kind() == Change.Kind.RESET) {
            acrossStep.clear();
            marks.forEach(
                    mark -> mark.moveTo(mark.saved.clampTo(document.snapshot().range())));
        } else {
            moveMarks(change);
        }
        if (document.isModified()) {
            note(change);
            announce();
        } else {
            markSaved();
        }
    }

    private void note(Change change) {
        Leg last = sinceSave.peekLast();
        boolean sameStep = last != null && last.step() == change.step();
        if (sameStep && change.kind() == Change.Kind.EDIT) {
            sinceSave.getLast().splices().addAll(change.splices());
        } else if (sameStep
                && sinceSave.getLast().splices().size() == change.splices().size()) {
            // The counts differ only for a step that began before the save, whose undoing leads past the file.
            sinceSave.removeLast();
        } else {
            sinceSave.addLast(new Leg(change.step(), new ArrayList<>(change.splices())));
        }
    }

    /** Leaves out overwrites, which move nothing. */
    private List<Splice> shiftsSinceSave() {
        return sinceSave.stream()
                .flatMap(leg -> leg.splices().stream())
                .filter(splice -> splice.inserted() != splice.removed().length())
                .toList();
    }

    private void moveMarks(Change change) {
        Map<Mark, Range> leaving = new HashMap<>();
        marks.forEach(mark -> leaving.put(mark, mark.range()));
        Map<Mark, Range> arriving = Map.of();
        if (change.kind() == Change.Kind.EDIT) {
            acrossStep.putIfAbsent(change.step(), leaving);
        } else {
            arriving = acrossStep.getOrDefault(change.step(), arriving);
            acrossStep.put(change.step(), leaving);
        }
        for (Mark mark : marks) {
            Range remembered = arriving.get(mark);
            mark.moveTo(remembered != null ? remembered : move(mark.range(), change.splices()));
        }
    }

    private Range inSavedFile(Range range) {
        Range moved = range;
        List<Splice> shifts = shiftsSinceSave();
        for (int i = shifts.size() - 1; i >= 0; i--) {
            Splice splice = shifts.get(i);
            moved = move(moved, new Splice(splice.result(), splice.removed().length()));
        }
        return moved;
    }

    private static Range move(Range range, List<Splice> splices) {
        Range moved = range;
        for (Splice splice : splices) {
            moved = move(moved, splice);
        }
        return moved;
    }

    /** Bytes inserted at either edge stay outside the range. */
    private static Range move(Range range, Splice splice) {
        long start = splice.move(range.start());
        long end = range.end() <= splice.removed().start() ? range.end() : splice.move(range.end());
        return new Range(start, Math.max(start, end));
    }

    private void announce() {
        marks.sort(Comparator.comparing(Mark::range, BY_PLACE));
        listeners.forEach(Runnable::run);
    }

    /** An undo step, made or taken back. */
    private record Leg(long step, List<Splice> splices) {}

    /** One bookmark's identity, which lasts while it is moved and renamed. */
    public static final class Mark {
        private Bookmark bookmark;
        private Range saved;
        private boolean isRemoved;

        private Mark(Bookmark bookmark, Range saved) {
            this.bookmark = bookmark;
            this.saved = saved;
        }

        public Bookmark bookmark() {
            return bookmark;
        }

        public Range range() {
            return bookmark.range();
        }

        private void moveTo(Range range) {
            bookmark = bookmark.at(range);
        }
    }
}
