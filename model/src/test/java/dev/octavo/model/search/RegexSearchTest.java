package dev.octavo.model.search;

import static dev.octavo.model.search.Searches.all;
import static dev.octavo.model.search.Searches.randomText;
import static dev.octavo.model.search.Searches.snapshot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegexSearchTest {
    private static final String ALPHABET = "aabAk \n\u00de\u00fe";
    private static final List<String> ATOMS = List.of(
            "a",
            "b",
            ".",
            "\\xde",
            "\\x{fe}",
            "[ab]",
            "[^a]",
            "[\\x7f-\\xff]",
            "\\w",
            "\\s",
            "(a|b\\xde)",
            "(?:a.*b)",
            "\\Qa\\E");
    private static final List<String> REPEATS = List.of("", "", "", "*", "+", "?", "+?", "{2}", "{1,}", "{0,2}");
    private static final List<String> JOINTS = List.of("", "", "", "", "", "", "|", "^", "\\z");

    private final Random random = new Random(9);

    @Test
    void tinyWindowsFindWhatTheJdkFindsInTheWholeOrElseNameTheLimit() throws IOException {
        int finished = 0;
        int refused = 0;
        for (int round = 0; round < 2500; round++) {
            String regex = randomRegex();
            String text = randomText(random, ALPHABET, random.nextInt(90));
            boolean ignoreCase = random.nextBoolean();
            List<Range> expected = Pattern.compile(regex, Pattern.DOTALL | (ignoreCase ? Pattern.CASE_INSENSITIVE : 0))
                    .matcher(text)
                    .results()
                    .map(each -> new Range(each.start(), each.end()))
                    .filter(each -> !each.isEmpty())
                    .toList();
            Search search = new Search(
                    new RegexFinder(regex, ignoreCase, 18),
                    snapshot(text),
                    new Range(0, text.length()),
                    1 + random.nextInt(20));
            List<Range> found = new ArrayList<>();
            try {
                search.forEach(Progress.NONE, (start, end) -> found.add(new Range(start, end)));
                assertThat(found).as("%s in %s", regex, text).isEqualTo(expected);
                finished++;
            } catch (InputException limit) {
                assertThat(regex).as("only these can run long").containsPattern("\\.|\\[\\^a]|\\\\w");
                assertThat(found).as("%s in %s", regex, text).isEqualTo(expected.subList(0, found.size()));
                refused++;
            }
        }
        assertThat(finished).isGreaterThan(1500);
        assertThat(refused).isGreaterThan(100);
    }

    @Test
    void aWindowBorderIsNoWordBoundaryNorTheStartOrEndOfALine() throws IOException {
        Snapshot text = snapshot("ab abab ab\nab");
        for (int window = 1; window < 6; window++) {
            assertThat(all(new Search(new RegexFinder("\\bab\\b", false, 2), text, text.range(), window)))
                    .containsExactly(new Range(0, 2), new Range(8, 10), new Range(11, 13));
            assertThat(all(new Search(new RegexFinder("(?m)^a|b$", false, 2), text, text.range(), window)))
                    .extracting(Range::start)
                    .containsExactly(0L, 9L, 11L, 12L);
        }
    }

    @Test
    void goingBackwardsFindsAWholeRunAndNotItsTail() throws IOException {
        Snapshot text = snapshot("..12345....678....");
        for (int window = 1; window < 9; window++) {
            Search search = new Search(new RegexFinder("\\d+", false, 6), text, text.range(), window);
            assertThat(search.previous(18, Progress.NONE)).contains(new Range(11, 14));
            assertThat(search.previous(13, Progress.NONE)).contains(new Range(2, 7));
            assertThat(search.previous(6, Progress.NONE)).isEmpty();
        }
    }

    @Test
    void aMatchOfJustTheLimitIsFoundAndALongerOneIsReported() throws IOException {
        Snapshot fits = snapshot("-A" + "x".repeat(65_534) + "B" + "-".repeat(400_000));
        assertThat(all(new Search(regex("Ax*B"), fits))).containsExactly(Range.ofLength(1, 65_536));

        for (int length : new int[] {65_535, 1_000_000}) {
            Search search = new Search(regex("Ax*B"), snapshot("-A" + "x".repeat(length) + "B"));
            assertThatThrownBy(() -> search.count(Progress.NONE)).hasMessageContainingAll("0x1 ", "64 KiB", "{0,1000}");
            assertThatThrownBy(() -> search.previous(search.scope().end(), Progress.NONE))
                    .hasMessageContaining("64 KiB");
        }
    }

    @Test
    void aSlowWindowCanBeCancelled() {
        AtomicInteger reports = new AtomicInteger();
        Search quadratic = new Search(regex("a(.*b)?"), snapshot("a".repeat(200_000)));

        assertThatThrownBy(() -> quadratic.count((done, total) -> {
                    if (reports.incrementAndGet() > 5) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
            a(b -> missing closing ) in "a(b"
            [a -> missing closing ]
            a** -> invalid nested repetition
            [\\xff-\\x80] -> \\xff-\\x80
            (a)\\1 -> invalid escape
            a\\ -> trailing backslash
            caf\u00e9 -> character 4
            \\x{100} -> more than a byte
            \\pL -> no Unicode classes
            ((a{1000}){1000}){1000} -> 64 KiB
            (((){1000}){1000}){1000} -> 64 KiB
            """)
    void aBadRegexIsRefusedWithItsCause(String regex, String cause) {
        assertThatThrownBy(() -> regex(regex))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aRegexTooDeepOrTooIntricateIsRefusedRatherThanOverflowingTheStack() {
        assertThatThrownBy(() -> regex("(".repeat(257) + "a" + ")".repeat(257))).hasMessageContaining("256");
        assertThatThrownBy(() -> all(new Search(regex("((a??){1000}){60}b"), snapshot("aab"))))
                .isInstanceOf(InputException.class);
    }

    @Test
    void aRegexThatRereadsTheSameBytesOverAndOverGivesUpWithAdvice() {
        Search quadratic = new Search(regex("a.*b|a"), snapshot("xx" + "a".repeat(60_100)));
        assertThatThrownBy(() -> quadratic.count(Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("At 0x", "over and over", "bound");
    }

    @Test
    void goingBackwardsIsNotStoppedByAnOverlongMatchBeforeTheOneThatIsWanted() throws IOException {
        Search search = new Search(regex("[a-z]+"), snapshot("a".repeat(70_000) + " abc "));
        assertThat(search.previous(70_005, Progress.NONE)).contains(new Range(70_001, 70_004));
        assertThatThrownBy(() -> search.previous(70_001, Progress.NONE)).hasMessageContaining("64 KiB");
    }

    @Test
    void goingBackwardsTakesARegexMatchFromTheLeft() throws IOException {
        assertThat(new Search(regex("aa"), snapshot("aaaaa")).previous(5, Progress.NONE))
                .contains(new Range(2, 4));
    }

    private static Finder regex(String regex) {
        return new RegexFinder(regex, false, RegexFinder.LONGEST_MATCH);
    }

    private String randomRegex() {
        StringBuilder regex = new StringBuilder();
        for (int parts = 1 + random.nextInt(3); parts > 0; parts--) {
            regex.append(pick(JOINTS)).append(pick(ATOMS)).append(pick(REPEATS));
        }
        return regex.toString();
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
