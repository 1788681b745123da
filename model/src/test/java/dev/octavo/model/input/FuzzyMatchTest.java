package dev.octavo.model.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class FuzzyMatchTest {
    private static final List<String> NAMES = List.of("Close Tab", "Copy as Base64", "Save As", "Save", "Theme: Dark");

    @Test
    void initialsAndWholeWordsComeFirst() {
        assertThat(rank("cab", NAMES)).startsWith("Copy as Base64");
        assertThat(rank("SAVE", NAMES)).containsExactly("Save", "Save As");
        assertThat(rank(" ", NAMES)).isEqualTo(NAMES);
    }

    @Property(seed = "8", tries = 300)
    void aNameMatchesJustWhenItHasTheLettersInOrder(
            @ForAll @CharRange(from = 'a', to = 'c') @StringLength(min = 1, max = 4) String query,
            @ForAll @CharRange(from = 'a', to = 'c') @StringLength(max = 8) String name) {
        assertThat(rank(query, List.of(name)).size() == 1).isEqualTo(name.matches(query.replace("", ".*")));
    }

    private static List<String> rank(String query, List<String> names) {
        return FuzzyMatch.rank(query, names, name -> name);
    }
}
