package dev.octavo.ui.structure;

import dev.octavo.model.format.tree.Parts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A tree of parts seen as rows. It holds only the parts that are open, however many others there are. */
final class Rows {
    private final Parts parts;
    private final NavigableMap<Integer, Open> open = new TreeMap<>();

    Rows(Parts parts) {
        this.parts = parts;
    }

    long count() {
        return parts.size() + rowsWithin(open.values());
    }

    /** Returns the way to the part in a row. */
    List<Step> at(long row) throws IOException {
        long index = row;
        for (Open each : open.values()) {
            long inner = index - each.step().index() - 1;
            if (inner < 0) {
                break;
            }
            if (inner < each.rows().count()) {
                List<Step> path = new ArrayList<>(List.of(each.step()));
                path.addAll(each.rows().at(inner));
                return path;
            }
            index -= each.rows().count();
        }
        return List.of(new Step((int) index, parts.get((int) index)));
    }

    /** Returns the row of a part. If that is out of sight, returns the row of the closed part that hides it. */
    long rowOf(List<Step> path) {
        int index = path.get(0).index();
        long row = index + rowsWithin(open.headMap(index).values());
        Open inner = open.get(index);
        return inner == null || path.size() == 1 ? row : row + 1 + inner.rows().rowOf(rest(path));
    }

    boolean isOpen(List<Step> path) {
        Open inner = open.get(path.get(0).index());
        return inner != null && (path.size() == 1 || inner.rows().isOpen(rest(path)));
    }

    /** Opens each part on a path that has parts of its own. */
    void open(List<Step> path) {
        if (!path.isEmpty() && path.get(0).part().parts().size() > 0) {
            Step step = path.get(0);
            open.computeIfAbsent(
                            step.index(),
                            index -> new Open(step, new Rows(step.part().parts())))
                    .rows()
                    .open(rest(path));
        }
    }

    void close(List<Step> path) {
        Open inner = open.get(path.get(0).index());
        if (path.size() == 1) {
            open.remove(path.get(0).index());
        } else if (inner != null) {
            inner.rows().close(rest(path));
        }
    }

    void closeAll() {
        open.clear();
    }

    private static long rowsWithin(Collection<Open> parts) {
        return parts.stream().mapToLong(each -> each.rows().count()).sum();
    }

    private static List<Step> rest(List<Step> path) {
        return path.subList(1, path.size());
    }

    private record Open(Step step, Rows rows) {}
}
