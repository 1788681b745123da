package dev.octavo.model.search;

import static dev.octavo.model.search.Searches.all;
import static dev.octavo.model.search.Searches.bytes;
import static dev.octavo.model.search.Searches.randomRange;
import static dev.octavo.model.search.Searches.randomText;
import static dev.octavo.model.search.Searches.snapshot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.octavo.model.document.CountingSource;
import dev.octavo.model.document.Document;
import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MatchesTest {
    private static final String ALPHABET = "aaab-";

    private final Random random = new Random(3);
    private Matches matches;

    @Test
    void matchesFollowEditsAndUndoAsIfSearchedAfresh() throws IOException {
        for (int round = 0; round < 150; round++) {
            Document document = new Document(snapshot(randomText(random, ALPHABET, random.nextInt(300))));
            Finder finder = random.nextBoolean()
                    ? Finder.exact(bytes(randomText(random, "aab", 1 + random.nextInt(3))))
                    : new RegexFinder("^.|\\ba{1,3}b?|.$", false, 6);
            Snapshot bytes = document.snapshot();
            Range scope = random.nextBoolean() ? bytes.range() : randomRange(random, bytes.size());
            follow(
                    document,
                    new Matches(
                            new Search(finder, bytes, scope, 3 + random.nextInt(12)), random.nextInt(300), List.of()));
            for (int step = 0; step < 8; step++) {
                if (random.nextBoolean()) {
                    matches.collect(Progress.NONE);
                    assertAgreesWith(all(new Search(
                            finder, document.snapshot(), matches.search().scope())));
                } else {
                    collectPartly();
                }
                change(document);
            }
        }
    }

    @Test
    void stepsAndLightsAreTheSameHoweverMuchIsCollected() throws IOException {
        for (int round = 0; round < 400; round++) {
            Snapshot bytes = snapshot(randomText(random, ALPHABET, random.nextInt(200)));
            Search search = new Search(
                    Finder.exact(bytes("ab")), bytes, randomRange(random, bytes.size()), 1 + random.nextInt(12));
            List<Range> all = all(search);
            matches = new Matches(search);
            collectPartly();
            long at = random.nextLong(bytes.size() + 1);
            Range view = Range.ofLength(at, 1 + random.nextInt(20));

            assertThat(Step.forwards(matches, at, Progress.NONE))
                    .isEqualTo(Stream.concat(
                                    steps(all.stream().filter(each -> each.start() >= at), false),
                                    steps(all.stream(), true))
                            .findFirst());
            assertThat(Step.backwards(matches, at, Progress.NONE))
                    .isEqualTo(Stream.concat(
                                    steps(all.stream(), true),
                                    steps(all.stream().filter(each -> each.end() <= at), false))
                            .reduce((a, b) -> b));
            assertThat(search.around(view, Progress.NONE))
                    .isEqualTo(all.stream().filter(view::overlaps).toList());
        }
    }

    @Test
    void afterAnEditOnlyItsNeighbourhoodIsReadAgain() throws IOException {
        CountingSource source = new CountingSource(Snapshot.repeat(bytes("needle" + "-".repeat(994)), 32_000_000));
        Document document = new Document(Snapshot.of(source));
        follow(document, new Matches(new Search(Finder.exact(bytes("needle")), document.snapshot())));
        matches.collect(Progress.NONE);
        source.bytesRead().set(0);

        document.apply(Edit.replace("Paste", Range.at(16_000_500), snapshot("needle!")), Range.at(0));
        matches.collect(Progress.NONE);

        assertThat(matches.size()).isEqualTo(32_001);
        assertThat(matches.get(32_000, Progress.NONE)).isEqualTo(Range.ofLength(31_999_007, 6));
        assertThat(source.bytesRead().get()).isLessThan(1 << 20);
    }

    @Test
    void anyOfTwelveMillionMatchesIsReachedByReadingAWindowAtMost() throws IOException {
        CountingSource source = new CountingSource(Snapshot.repeat(bytes("a-"), 24_000_000));
        matches = new Matches(new Search(Finder.exact(bytes("a")), Snapshot.of(source)));
        matches.collect(Progress.NONE);
        source.bytesRead().set(0);

        assertThat(matches.size()).isEqualTo(12_000_000);
        assertThat(matches.firstRoughly(new Range(1, 24_000_000))).contains(new Range(2, 3));
        assertThat(matches.firstRoughly(new Range(1, 2))).isEmpty();
        assertThat(matches.firstRoughly(new Range(20_000_000, 21_000_000))).isPresent();
        assertThat(source.bytesRead()).hasValue(0);
        assertThat(matches.get(11_000_000, Progress.NONE)).isEqualTo(Range.ofLength(22_000_000, 1));
        assertThat(matches.numberOf(Range.ofLength(22_000_010, 1), Progress.NONE))
                .hasValue(11_000_005);
        assertThat(source.bytesRead().get()).isBetween(1L, 300_000L);
    }

    @Test
    void pagesJoinedToSaveMemoryStillGiveEveryMatch() throws IOException {
        Snapshot bytes = Snapshot.repeat(bytes("ab---"), 1_500_000);
        matches = new Matches(new Search(Finder.exact(bytes("ab")), bytes, bytes.range(), 6), 0, List.of());
        matches.collect(Progress.NONE);

        for (long number = 150_000; number < 150_050; number++) {
            assertThat(matches.get(number, Progress.NONE)).isEqualTo(Range.ofLength(5 * number, 2));
            assertThat(matches.endingBy(5 * number + 3, Progress.NONE)).isEqualTo(number + 1);
        }
    }

    @Test
    void aCallerThatWillNotWaitGetsWhatIsAtHandAndReadsNothing() throws IOException {
        CountingSource source = new CountingSource(Snapshot.repeat(bytes("a-"), 1000));
        Snapshot bytes = Snapshot.of(source);
        matches = new Matches(new Search(Finder.exact(bytes("a")), bytes, bytes.range(), 100), 100, List.of());
        matches.collect(Progress.NONE);
        source.bytesRead().set(0);
        Progress impatient = (done, total) -> {
            throw new CancellationException();
        };

        assertThat(matches.get(3, impatient)).isEqualTo(new Range(6, 7));
        assertThatThrownBy(() -> matches.get(420, impatient)).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> matches.overlapping(new Range(840, 850), impatient))
                .isInstanceOf(CancellationException.class);
        assertThat(source.bytesRead()).hasValue(0);
        assertThat(matches.get(420, Progress.NONE)).isEqualTo(new Range(840, 841));
        assertThat(matches.numberOf(new Range(842, 843), impatient)).hasValue(421);
    }

    private static Stream<Step> steps(Stream<Range> matches, boolean wrapped) {
        return matches.map(match -> new Step(match, wrapped));
    }

    private void follow(Document document, Matches first) {
        matches = first;
        document.addListener(change -> matches = matches.after(change, document.snapshot()));
    }

    private void collectPartly() throws IOException {
        long stop = random.nextInt(300);
        try {
            matches.collect((done, total) -> {
                if (done >= stop) {
                    throw new CancellationException();
                }
            });
        } catch (CancellationException stopped) {
            assertThat(matches.searchedTo()).isGreaterThanOrEqualTo(stop);
        }
    }

    private void change(Document document) {
        if (document.undoName().isPresent() && random.nextInt(4) == 0) {
            document.undo();
            return;
        }
        Range all = document.snapshot().range();
        Range removed = Range.ofLength(random.nextLong(all.end() + 1), random.nextInt(12))
                .clampTo(all);
        document.apply(
                Edit.replace("Edit", removed, snapshot(randomText(random, ALPHABET, 1 + random.nextInt(6)))), removed);
    }

    private void assertAgreesWith(List<Range> expected) throws IOException {
        assertThat(matches.isComplete()).isTrue();
        assertThat(matches.size()).isEqualTo(expected.size());
        for (int i = 0; i < expected.size(); i++) {
            assertThat(matches.get(i, Progress.NONE)).isEqualTo(expected.get(i));
            assertThat(matches.numberOf(expected.get(i), Progress.NONE)).hasValue(i);
        }
        Range view = Range.ofLength(random.nextInt(300), 1 + random.nextInt(40));
        expected.stream()
                .filter(view::overlaps)
                .findFirst()
                .ifPresent(first -> assertThat(
                                matches.firstRoughly(view).orElseThrow().start())
                        .isLessThanOrEqualTo(first.start()));
        assertThat(matches.overlapping(view, Progress.NONE))
                .isEqualTo(expected.stream().filter(view::overlaps).toList());
    }
}
