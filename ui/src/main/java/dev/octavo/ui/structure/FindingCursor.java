package dev.octavo.ui.structure;

import dev.octavo.model.document.Range;
import dev.octavo.model.format.tree.Finding;
import dev.octavo.model.format.tree.Structure;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;

/** Which finding the card shows and Repair acts on: the one the user stepped to, or the first in the current part. */
final class FindingCursor {
    private final Tracker tracker;
    private final IntegerProperty index = new SimpleIntegerProperty(-1);

    FindingCursor(Tracker tracker) {
        this.tracker = tracker;
        // Told of invalidation, and first, so that nobody sees the new findings with the old index.
        tracker.outcomeProperty()
                .addListener(observable -> index.set(Math.min(Math.max(0, index.get()), all().size() - 1)));
        tracker.pathProperty().addListener((observable, was, now) -> follow(now));
    }

    /** Holds the index of the finding, or -1 if there are none. */
    ReadOnlyIntegerProperty indexProperty() {
        return index;
    }

    Optional<Finding> current() {
        return index.get() < 0 ? Optional.empty() : Optional.of(all().get(index.get()));
    }

    /** Selects the bytes of the finding so many places on, going round at the ends. There must be one. */
    void visit(int distance) {
        int next = Math.floorMod(index.get() + distance, all().size());
        tracker.editor().ifPresent(editor -> editor.select(all().get(next).range()));
        index.set(next);
    }

    private void follow(List<Step> path) {
        List<Finding> findings = all();
        for (int depth = path.size() - 1; depth >= 0; depth--) {
            Range part = path.get(depth).part().range();
            OptionalInt first = IntStream.range(0, findings.size())
                    .filter(i -> part.contains(findings.get(i).range().start()))
                    .findFirst();
            if (first.isPresent()) {
                index.set(first.getAsInt());
                return;
            }
        }
    }

    private List<Finding> all() {
        return tracker.structure().map(Structure::findings).orElse(List.of());
    }
}
