package dev.octavo.ui.editor;

import static javafx.scene.input.KeyCode.A;
import static javafx.scene.input.KeyCode.BACK_SPACE;
import static javafx.scene.input.KeyCode.DELETE;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.INSERT;
import static javafx.scene.input.KeyCode.RIGHT;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.TAB;
import static javafx.scene.input.KeyCode.UNDEFINED;
import static javafx.scene.input.KeyCode.Y;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Range;
import dev.octavo.ui.window.WindowTestBase;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;

class TypingWindowTest extends WindowTestBase {
    @Test
    void hexDigitsOverwriteByNibbleAndARunIsOneUndoStep() {
        openHex("11 22 33");
        push(A);
        assertThat(hex()).isEqualTo("A1 22 33");
        type("b c");
        assertThat(hex()).isEqualTo("AB C2 33");
        awaitText("Modified");
        assertThat(ask(() -> workbench.commands().named("Undo").label())).isEqualTo("Undo Typing");
        push(SHORTCUT, Z);
        assertThat(hex()).isEqualTo("11 22 33");
        assertThat(shownText()).doesNotContain("Modified");
        push(SHORTCUT, Y);
        assertThat(hex()).isEqualTo("AB C2 33");
    }

    @Test
    void movingTheCaretEndsARun() {
        openHex("11 22 33");
        type("aa");
        push(RIGHT);
        type("bb");
        push(SHORTCUT, Z);
        assertThat(hex()).isEqualTo("AA 22 33");
    }

    @Test
    void eightDigitsInInsertModeMakeFourBytes() {
        openHex("01");
        push(INSERT);
        type("FFFFFFFF");
        assertThat(hex()).isEqualTo("FF FF FF FF 01");
        awaitText("Insert");
    }

    @Test
    void whatIsNotAHexDigitIsRefusedWithTheReason() {
        openHex("01");
        type("g\uFF11");
        assertThat(hex()).isEqualTo("01");
        assertThat(notices()).contains("is not a hex digit");
    }

    @Test
    void theAsciiPaneEntersUtf8AndGrowsTheFileAtItsEnd() {
        openHex("00 00");
        push(TAB);
        type("a\u00e9\uD83D\uDE00");
        assertThat(hex()).isEqualTo("61 C3 A9 F0 9F 98 80");
    }

    @Test
    void anEscapeIsPendingUntilCompleteAndCanBeAbandoned() {
        openHex("");
        push(SHIFT, TAB);
        type("P\\x8");
        assertThat(hex()).isEqualTo("50");
        type("9;\\n\"\\x4");
        push(ESCAPE);
        type("1");
        assertThat(hex()).isEqualTo("50 89 0A 22 31");
    }

    @Test
    void aWrongEscapeIsRefusedAndCanBePutRight() {
        openHex("");
        push(SHIFT, TAB);
        type("\\q");
        assertThat(notices()).contains("found 'q'");
        type("t\u00e9");
        assertThat(hex()).isEqualTo("09");
    }

    @Test
    void altGrTypesCharactersButCtrlDoesNot() {
        openHex("");
        push(TAB);
        act(() -> {
            EditorView view = workbench.pages().active().orElseThrow().view();
            view.fireEvent(new KeyEvent(KeyEvent.KEY_TYPED, "\\", "", UNDEFINED, false, true, true, false));
            view.fireEvent(new KeyEvent(KeyEvent.KEY_TYPED, "#", "", UNDEFINED, false, false, false, false));
            view.fireEvent(new KeyEvent(KeyEvent.KEY_TYPED, "z", "", UNDEFINED, false, true, false, false));
        });
        assertThat(hex()).isEqualTo("5C 23");
    }

    @Test
    void deletingAndUndoingRestoresTheSelection() {
        openHex("01 02 03 04");
        select(1, 3);
        push(DELETE);
        push(BACK_SPACE);
        assertThat(hex()).isEqualTo("04");
        push(SHORTCUT, Z);
        assertThat(hex()).isEqualTo("01 02 03 04");
        assertThat(selection()).isEqualTo(new Range(1, 3));
    }

    @Test
    void readOnlyModeRefusesEveryEdit() {
        openHex("01");
        runCommand("Read-Only");
        type("f");
        push(DELETE);
        assertThat(hex()).isEqualTo("01");
        assertThat(notices()).contains("read-only");
    }
}
