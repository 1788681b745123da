package dev.octavo.ui.structure;

import dev.octavo.model.document.Range;
import dev.octavo.model.format.tree.Part;
import dev.octavo.model.format.tree.Parts;
import dev.octavo.model.format.tree.Trait;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One level of the way from the top of the tree to a part: the part, and its index among its siblings. */
record Step(int index, Part part) {
    /** Returns the way to the innermost part that holds a range, or else to the top part in which it starts. */
    static List<Step> to(Range range, Parts top) throws IOException {
        List<Step> path = new ArrayList<>();
        Parts level = top;
        int index = level.indexAt(range.start());
        while (index >= 0 && (path.isEmpty() || level.range(index).contains(range))) {
            Part part = level.get(index);
            path.add(new Step(index, part));
            level = part.parts();
            index = level.indexAt(range.start());
        }
        return path;
    }

    /** Returns the innermost part on a path that has a trait. */
    static Optional<Part> innermost(List<Step> path, Class<? extends Trait> trait) {
        return path.stream()
                .map(Step::part)
                .filter(part -> part.trait(trait).isPresent())
                .reduce((outer, inner) -> inner);
    }
}
