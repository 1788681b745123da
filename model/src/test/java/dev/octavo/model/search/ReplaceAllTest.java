package dev.octavo.model.search;

import static dev.octavo.model.search.Searches.bytes;
import static dev.octavo.model.search.Searches.randomRange;
import static dev.octavo.model.search.Searches.randomText;
import static dev.octavo.model.search.Searches.snapshot;
import static dev.octavo.model.search.Searches.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.CountingSource;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Replacement;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ReplaceAllTest {
    private final Random random = new Random(7);

    @Test
    void theResultIsWhatStringReplaceGivesHoweverMatchesAreGrouped() throws IOException {
        for (int round = 0; round < 400; round++) {
            String text = randomText(random, "aab-", random.nextInt(40))
                    .replace("-", "-".repeat(random.nextInt(round % 20 == 0 ? 70_000 : 1500)));
            String pattern = randomText(random, "ab", 1 + random.nextInt(2));
            String replacement = randomText(random, "abc", random.nextInt(4));
            Range scope = randomRange(random, text.length());
            int most = 1 + random.nextInt(6);
            Snapshot before = snapshot(text);

            ReplaceAll done = ReplaceAll.of(
                    new Search(Finder.exact(bytes(pattern)), before, scope),
                    bytes(replacement),
                    Progress.NONE,
                    most,
                    1 + random.nextInt(50));

            String inner = text(before.slice(scope)).replace(pattern, replacement);
            assertThat(text(done.edit().applyTo(before)))
                    .isEqualTo(text.substring(0, (int) scope.start()) + inner + text.substring((int) scope.end()));
            assertThat(done.edit().selection()).isEqualTo(Range.ofLength(scope.start(), inner.length()));
            assertThat(done.edit().replacements()).hasSizeLessThanOrEqualTo(most);
        }
    }

    @Test
    void fewMatchesAreEachAReplacementOfTheirOwn() throws IOException {
        ReplaceAll done =
                ReplaceAll.of(new Search(Finder.exact(bytes("a")), snapshot("aa-a")), bytes("xy"), Progress.NONE);

        assertThat(done.edit().replacements())
                .extracting(Replacement::range)
                .containsExactly(new Range(0, 1), new Range(1, 2), new Range(3, 4));
    }

    @Test
    void aMillionReplacementsMakeFewPieces() throws IOException {
        Snapshot before = Snapshot.repeat(bytes("ab--"), 4_000_000);

        ReplaceAll done = ReplaceAll.of(new Search(Finder.exact(bytes("ab")), before), bytes("xyz"), Progress.NONE);

        Snapshot after = done.edit().applyTo(before);
        assertThat(done.count()).isEqualTo(1_000_000);
        assertThat(text(after).equals("xyz--".repeat(1_000_000))).isTrue();
        assertThat(after.pieces()).hasSizeLessThan(10_000);
    }

    @Test
    void longGapsAreSharedWithTheOriginalAndNotCopied() throws IOException {
        CountingSource source = new CountingSource(Snapshot.repeat(bytes("a" + "-".repeat(1999)), 20_000_000));

        ReplaceAll done =
                ReplaceAll.of(new Search(Finder.exact(bytes("a")), Snapshot.of(source)), bytes(""), Progress.NONE);

        assertThat(done.count()).isEqualTo(10_000);
        assertThat(done.edit().applyTo(Snapshot.of(source)).pieces())
                .allMatch(piece -> piece.source().equals(source));
    }
}
