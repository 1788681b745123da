package dev.octavo.ui.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.ByteSource;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.window.Launch;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class FindWindowTest extends SearchWindowBase {
    @Test
    void typingFindsFromTheCaretAndTheKeysStepBothWaysRoundTheEnds() {
        Editor editor = openText("ab-ab-a-ab");
        select(2, 2);

        find("ab");
        assertThat(selection()).isEqualTo(new Range(3, 5));
        assertThat(tally()).isEqualTo("2 of 3");
        assertThat(lit(editor)).containsExactly(new Range(0, 2), new Range(3, 5), new Range(8, 10));

        push(KeyCode.ENTER);
        assertThat(tally()).isEqualTo("3 of 3");
        assertThat(notices()).isEmpty();
        push(KeyCode.F3);
        assertThat(tally()).isEqualTo("1 of 3");
        assertThat(notices()).contains("from the start");
        push(KeyCode.SHIFT, KeyCode.F3);
        assertThat(notices()).contains("from the end");

        push(KeyCode.ESCAPE);
        assertThat(lit(editor)).isEmpty();
        push(KeyCode.SHIFT, KeyCode.F3);
        assertThat(selection()).isEqualTo(new Range(3, 5));
    }

    @Test
    void aPrefixChoosesTheFormAndAFaultIsExplained() {
        openText("-\u0089PNG-hex:-p\0n\0");

        find("hex:89 ?? 4");
        assertThat(shownText()).contains("odd number");
        type("?");
        assertThat(shownText()).contains("3 bytes: 89 ?? 4?");
        assertThat(selection()).isEqualTo(new Range(1, 4));

        push(KeyCode.SHORTCUT, KeyCode.F);
        push(KeyCode.BACK_SPACE);
        type("text:hex:");
        assertThat(selection()).isEqualTo(new Range(6, 10));

        push(KeyCode.SHORTCUT, KeyCode.F);
        push(KeyCode.BACK_SPACE);
        type("utf16le:PN");
        assertThat(tally()).isEqualTo("No matches");
        runCommand("Ignore Case");
        assertThat(selection()).isEqualTo(new Range(11, 15));
    }

    @Test
    void aSearchInTheSelectionKeepsToItThroughEdits() {
        openText("a-a-a-a");
        select(1, 6);
        find("a");

        runCommand("Search in Selection");
        assertThat(tally()).isEqualTo("1 of 2");

        select(0, 1);
        act(workbench::focusPanes);
        push(KeyCode.DELETE);
        assertThat(lit(editor())).containsExactly(new Range(1, 2), new Range(3, 4));
    }

    @Test
    void matchesFollowEditsUndoAndTheTabInFront() {
        Editor first = openText("-ab-ab");
        find("ab");
        push(KeyCode.ALT, KeyCode.DIGIT6);

        select(0, 2);
        act(workbench::focusPanes);
        push(KeyCode.DELETE);
        assertThat(tally()).isEqualTo("1 match");
        assertThat(shownText()).contains("1\n0x2\n2 bytes").doesNotContain("0x4\n");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(lit(first)).containsExactly(new Range(1, 3), new Range(4, 6));

        openText("ababab");
        assertThat(tally()).isEqualTo("3 matches");
        assertThat(lit(first)).isEmpty();
    }

    @Test
    void theListReachesTheLastOfTenMillion() {
        open(Snapshot.repeat(new byte[] {'a', '-'}, 20_000_000));
        find("a");

        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.F);
        push(KeyCode.END);

        assertThat(selection()).isEqualTo(Range.ofLength(19_999_998, 1));
        assertThat(tally()).isEqualTo("10,000,000 of 10,000,000");
    }

    @Test
    void matchesThatAreNotInMemoryAreFoundAgainOffTheUiThread() {
        Snapshot pairs = Snapshot.repeat(new byte[] {'a', '-'}, 6_000_000);
        AtomicInteger scansOnUiThread = new AtomicInteger();
        Editor editor = open(Snapshot.of(new ByteSource() {
            @Override
            public long size() {
                return pairs.size();
            }

            @Override
            public void read(long offset, byte[] into, int at, int length) throws IOException {
                if (length > 100_000 && Platform.isFxApplicationThread()) {
                    scansOnUiThread.incrementAndGet();
                }
                pairs.read(offset, into, at, length);
            }
        }));
        find("a");

        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.F);
        push(KeyCode.END);
        await(() -> tally().equals("3,000,000 of 3,000,000"));
        select(5_000_000, 5_000_001);

        await(() -> tally().equals("2,500,001 of 3,000,000"));
        await(() -> lit(editor).contains(Range.ofLength(5_000_000, 1)));
        await(() -> shownText().contains("2,500,001") && shownText().contains("0x4C4B42"));
        assertThat(scansOnUiThread).hasValue(0);
    }

    @Test
    void farAheadOfAnEndlessCountMatchesAreLitAndReachedAndEscapeStopsIt() {
        long far = 1L << 49;
        Editor editor = open(Snapshot.repeat(new byte[1], 1L << 50).replace(Range.at(far), bytes("ab-ab")));
        select(far, far + 2);

        robot.push(KeyCode.SHORTCUT, KeyCode.F3);
        await(() -> lit(editor).equals(List.of(Range.ofLength(far, 2), Range.ofLength(far + 3, 2))));
        robot.push(KeyCode.F3);
        await(() -> selection().equals(Range.ofLength(far + 3, 2)));
        assertThat(tally()).isEqualTo("Searching\u2026");

        push(KeyCode.ESCAPE);
        assertThat(tally()).isEqualTo("Stopped");
    }

    @Test
    void aRegexPastItsLimitSaysSoAndKeepsWhatItFound() {
        openText("a-" + "a".repeat(70_000));

        find("regex:a+");

        assertThat(tally()).isEqualTo("1 of 1+, stopped");
        assertThat(shownText()).contains("At 0x2", "64 KiB");
    }

    @Test
    void upRecallsEarlierPatternsInTheirFormsAfterARestart() {
        openText("ab");
        find("hex:62");
        push(KeyCode.ENTER);
        push(KeyCode.SHORTCUT, KeyCode.F);
        push(KeyCode.BACK_SPACE);
        type("text:a");
        push(KeyCode.ESCAPE);

        restart(new Launch(List.of(), null, null, false));
        openText("-ab");
        push(KeyCode.SHORTCUT, KeyCode.F);
        push(KeyCode.UP);
        push(KeyCode.UP);
        assertThat(selection()).isEqualTo(new Range(2, 3));
        push(KeyCode.DOWN);
        assertThat(selection()).isEqualTo(new Range(1, 2));
    }
}
