package dev.octavo.ui.tools;

import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.window.WindowTestBase;
import java.io.IOException;
import java.util.Random;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class CompareWindowTest extends WindowTestBase {
    private final Snapshot original = noise(40_000, 1);
    private final Snapshot edited =
            original.replace(new Range(30_000, 30_002), Snapshot.EMPTY).replace(Range.at(100), noise(1600, 2));

    @Test
    void theKeysStepThroughTheDifferencesOnEitherSide() throws IOException {
        open(original);
        picker.willAnswer(file("b.bin", edited.toByteArray()));
        push(SHORTCUT, KeyCode.K);
        assertThat(shownText())
                .contains("1 of 2 differences", "inserted 1,600 bytes", "deleted 2 bytes", "(SRFI-66): A < B");

        push(KeyCode.F7);
        assertThat(selection()).isEqualTo(new Range(30_000, 30_002));

        crossToTheRight();
        push(SHIFT, KeyCode.F7);
        assertThat(selection()).isEqualTo(new Range(100, 1700));
    }

    @Test
    void theSidesScrollTogetherAcrossAnInsertion() {
        compareTabs();
        Editor left = editor();
        crossToTheRight();
        Editor right = editor();
        for (int page = 0; page < 12; page++) {
            push(KeyCode.PAGE_DOWN);
        }
        assertThat(ask(() -> right.viewport().start() - left.viewport().start()))
                .isEqualTo(1600);
    }

    @Test
    void aComparisonRefusesEditsAndFollowsThoseMadeInTheTabs() {
        Editor second = compareTabs();
        type("ff");
        assertThat(notices()).contains("in its own tab");

        push(KeyCode.CONTROL, KeyCode.PAGE_UP);
        act(() -> second.apply(Edit.replace("Paste", second.snapshot().range(), original)));
        push(KeyCode.CONTROL, KeyCode.PAGE_DOWN);
        assertThat(shownText()).contains("Identical", "A = B");
    }

    /** Returns the second tab. */
    private Editor compareTabs() {
        open(original);
        Editor second = open(edited);
        push(SHORTCUT, SHIFT, KeyCode.K);
        push(ENTER);
        return second;
    }

    private void crossToTheRight() {
        push(KeyCode.TAB);
        push(KeyCode.TAB);
    }

    private static Snapshot noise(int size, int seed) {
        byte[] bytes = new byte[size];
        new Random(seed).nextBytes(bytes);
        return Snapshot.of(bytes);
    }
}
