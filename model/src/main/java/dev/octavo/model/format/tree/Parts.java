package dev.octavo.model.format.tree;

import dev.octavo.model.document.Range;
import java.io.IOException;
import java.util.List;

/** The parts at one level of the tree, in the order of the file and without overlap. */
public interface Parts {
    Parts NONE = of(List.of());

    static Parts of(List<Part> parts) {
        return new ListedParts(List.copyOf(parts));
    }

    int size();

    /** Returns where a part lies, without reading the file. */
    Range range(int index);

    /** Returns a part, which may take a read of bounded size. */
    Part get(int index) throws IOException;

    /** Returns the index of the part that holds an offset, or -1. */
    default int indexAt(long offset) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (range(middle).end() <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < size() && range(low).contains(offset) ? low : -1;
    }
}
