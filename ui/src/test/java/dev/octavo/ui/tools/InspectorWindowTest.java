package dev.octavo.ui.tools;

import static javafx.scene.input.KeyCode.ALT;
import static javafx.scene.input.KeyCode.DOWN;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.window.WindowTestBase;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class InspectorWindowTest extends WindowTestBase {
    @Test
    void valuesFollowTheCaretAndTheByteOrderAndAreBlankWhereTheyDoNotFit() {
        openHex("00 01 02 03 04");
        push(ALT, KeyCode.DIGIT2);
        select(1, 1);
        assertThat(shownText().lines()).containsSequence("Unsigned 32", "67305985");

        robot.clickOn("Big-endian");
        settle();
        assertThat(shownText().lines()).containsSequence("Unsigned 32", "16909060");

        select(2, 2);
        assertThat(shownText().lines()).containsSequence("Signed 16", "515", "Unsigned 32", "Signed 32");
    }

    @Test
    void aValueOutOfRangeIsRefusedAndOneInRangeIsWrittenAsOneUndoStep() {
        openHex("01 02");
        push(ALT, KeyCode.DIGIT2);
        push(DOWN);
        type("256");
        push(ENTER);
        assertThat(shownText()).contains("0 to 255");
        assertThat(hex()).isEqualTo("01 02");

        push(KeyCode.BACK_SPACE);
        push(ENTER);
        assertThat(hex()).isEqualTo("19 02");

        push(SHORTCUT, KeyCode.Z);
        assertThat(hex()).isEqualTo("01 02");
    }

    @Test
    void aReadOnlyFileIsNotWritten() {
        Editor editor = openHex("01");
        act(() -> editor.readOnlyProperty().set(true));
        push(ALT, KeyCode.DIGIT2);
        type("11");
        push(ENTER);
        assertThat(notices()).contains("read-only");
        assertThat(hex()).isEqualTo("01");
    }
}
