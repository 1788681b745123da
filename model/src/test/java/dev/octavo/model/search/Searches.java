package dev.octavo.model.search;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

final class Searches {
    private Searches() {}

    static List<Range> all(Search search) throws IOException {
        List<Range> found = new ArrayList<>();
        search.forEach(Progress.NONE, (start, end) -> found.add(new Range(start, end)));
        return found;
    }
}
