package dev.octavo.ui.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static javafx.scene.input.KeyCode.ALT;
import static javafx.scene.input.KeyCode.DOWN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.window.WindowTestBase;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class StringsWindowTest extends WindowTestBase {
    @Test
    void typingFiltersTheStringsAndDownSelectsOne() {
        open(Snapshot.of("\1alpha\1ab\1w\0i\0d\0e\0\1gamma".getBytes(ISO_8859_1)));
        push(ALT, KeyCode.DIGIT8);
        assertThat(shownText().lines()).contains("3 strings", "alpha", "wide", "gamma");

        type("ID");
        assertThat(shownText().lines()).contains("1 string", "wide").doesNotContain("alpha");
        push(DOWN);
        assertThat(selection()).isEqualTo(new Range(10, 18));
    }

    @Test
    void theListFollowsTheLeastLengthAndEdits() {
        Editor editor = open(Snapshot.of("ab\1c".getBytes(ISO_8859_1)));
        push(ALT, KeyCode.DIGIT8);
        push(KeyCode.TAB);
        type("2");
        assertThat(shownText().lines()).contains("1 string", "ab");

        act(() -> editor.apply(Edit.replace("Delete", new Range(2, 3), Snapshot.EMPTY)));
        assertThat(shownText().lines()).contains("abc");
    }

    @Test
    void stringsShowBeforeAHugeFileIsFinishedAndStayWhenItIsStopped() {
        open(Snapshot.of("early".getBytes(ISO_8859_1)).concat(Snapshot.repeat(new byte[1], 1L << 50)));
        robot.push(ALT, KeyCode.DIGIT8);
        awaitText("1 so far");
        push(KeyCode.ESCAPE);
        assertThat(shownText().lines()).contains("early", "Stopped at 1");
    }
}
