package dev.octavo.model.format.riff;

import dev.octavo.model.document.Range;
import dev.octavo.model.format.tree.Part;
import dev.octavo.model.format.tree.Parts;
import java.io.IOException;

/** The fields of a list, and then its chunks. */
record JoinedParts(Parts first, Parts second) implements Parts {
    @Override
    public int size() {
        return first.size() + second.size();
    }

    @Override
    public Range range(int index) {
        return index < first.size() ? first.range(index) : second.range(index - first.size());
    }

    @Override
    public Part get(int index) throws IOException {
        return index < first.size() ? first.get(index) : second.get(index - first.size());
    }
}
