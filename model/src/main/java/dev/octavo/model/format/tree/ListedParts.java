package dev.octavo.model.format.tree;

import dev.octavo.model.document.Range;
import java.util.List;

/** A few parts, held in memory. */
record ListedParts(List<Part> parts) implements Parts {
    @Override
    public int size() {
        return parts.size();
    }

    @Override
    public Range range(int index) {
        return parts.get(index).range();
    }

    @Override
    public Part get(int index) {
        return parts.get(index);
    }
}
