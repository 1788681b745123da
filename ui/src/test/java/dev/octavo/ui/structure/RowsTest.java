package dev.octavo.ui.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Range;
import dev.octavo.model.format.tree.Part;
import dev.octavo.model.format.tree.Parts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowsTest {
    @Test
    void rowsAgreeWithAPlainWalkOfTheOpenParts() throws IOException {
        Random random = new Random(7);
        Parts top = tree("", 3);
        Rows rows = new Rows(top);
        Set<String> open = new HashSet<>();
        for (int round = 0; round < 300; round++) {
            List<String> expected = visible(top, open);
            assertThat(rows.count()).isEqualTo(expected.size());
            int row = random.nextInt(expected.size());
            List<Step> path = rows.at(row);
            String name = path.get(path.size() - 1).part().name();
            assertThat(name).isEqualTo(expected.get(row));
            assertThat(rows.rowOf(path)).isEqualTo(row);
            if (rows.isOpen(path)) {
                rows.close(path);
                open.removeIf(each -> each.startsWith(name));
            } else {
                rows.open(path);
                open.add(name);
            }
        }
    }

    private static Parts tree(String prefix, int depth) {
        return Parts.of(IntStream.range(0, depth == 0 ? 0 : 4)
                .mapToObj(i -> new Part(prefix + i, Range.at(0), "", tree(prefix + i, depth - 1), List.of()))
                .toList());
    }

    private static List<String> visible(Parts parts, Set<String> open) throws IOException {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            names.add(part.name());
            if (open.contains(part.name())) {
                names.addAll(visible(part.parts(), open));
            }
        }
        return names;
    }
}
