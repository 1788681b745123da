package dev.octavo.ui.region;

import static javafx.scene.input.KeyCode.A;
import static javafx.scene.input.KeyCode.ALT;
import static javafx.scene.input.KeyCode.D;
import static javafx.scene.input.KeyCode.DOWN;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.G;
import static javafx.scene.input.KeyCode.LEFT;
import static javafx.scene.input.KeyCode.P;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.T;
import static javafx.scene.input.KeyCode.TAB;
import static javafx.scene.input.KeyCode.U;
import static javafx.scene.input.KeyCode.UP;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Range;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.window.WindowTestBase;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionWindowTest extends WindowTestBase {
    @Test
    void padPreviewsAppliesAndIsOneUndoStep() {
        openHex("41 42 43 44");
        select(1, 3);
        push(SHORTCUT, P);
        type("4");
        assertThat(shownText()).contains("#u8\"BC\"", "4 bytes (+2)", "#u8\"\\x00;\\x00;BC\"");
        assertThat(hex()).isEqualTo("41 42 43 44");
        push(ENTER);
        assertThat(hex()).isEqualTo("41 00 00 42 43 44");
        assertThat(selection()).isEqualTo(new Range(1, 5));
        push(SHORTCUT, Z);
        assertThat(hex()).isEqualTo("41 42 43 44");
    }

    @Test
    void aHundredGiBOfPaddingComesAndGoes() {
        Editor editor = openHex("41");
        push(SHORTCUT, P);
        type("100GiB");
        push(ENTER);
        assertThat(ask(editor::size)).isEqualTo(100L << 30);
        push(SHORTCUT, T);
        push(ENTER);
        assertThat(hex()).isEqualTo("41");
    }

    @Test
    void aWrongFieldSaysWhyAndOnlyEscapeLeaves() {
        openHex("41");
        push(SHORTCUT, P);
        type("4z");
        push(ENTER);
        assertThat(shownText()).contains("\"z\" is not a decimal digit (character 2)");
        push(ESCAPE);
        assertThat(shownText()).doesNotContain("Before");
        assertThat(hex()).isEqualTo("41");
    }

    @Test
    void bytesThatDoNotSuitAreRefusedBeforeAnythingIsApplied() {
        openHex("41 2A 42");
        push(SHORTCUT, D);
        push(ENTER);
        assertThat(shownText()).contains("not possible", "(at offset 0x1)");
        assertThat(hex()).isEqualTo("41 2A 42");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | R | a\\x00;b | 41 42       | 61 00 62
            false | T | hex:20  | 20 41 20 20 | 41
            true  | L | 0102    | 41 42 43    | 01 02 01
            true  | X | 20      | 41 62       | 61 42
            true  | Y | ''      | 01 02 03    | 03 02 01
            true  | O | ''      | 01 02 03 04 | 02 01 04 03
            false | E | ''      | 41          | 51 51 3D 3D
            false | D | ''      | 51 51 3D 3D | 41
            true  | T | latin1  | E9          | E9 00
            false | I | 2       | 41          | 00 00 41
            """)
    void eachOperationHasAKey(boolean shift, KeyCode key, String typed, String before, String after) {
        openHex(before);
        push(shift ? new KeyCode[] {SHORTCUT, SHIFT, key} : new KeyCode[] {SHORTCUT, key});
        type(typed);
        push(ENTER);
        assertThat(hex()).isEqualTo(after);
    }

    @Test
    void aFormOpensAsItWasLeftAndTakesItsChoicesFromTheKeyboard() {
        openHex("00 41 00");
        push(SHORTCUT, T);
        push(TAB);
        push(TAB);
        push(LEFT);
        push(ESCAPE);
        push(SHORTCUT, T);
        push(ENTER);
        assertThat(hex()).isEqualTo("00 41");
    }

    @Test
    void aSetIsAskedForOnceAndThenMovesTheCaret() {
        openHex("01 00 00 02 03 00 04");
        push(ALT, DOWN);
        assertThat(shownText()).contains("caret at 0x3");
        push(ENTER);
        assertThat(selection()).isEqualTo(Range.at(3));
        push(SHORTCUT, SHIFT, A);
        assertThat(selection()).isEqualTo(new Range(3, 5));
        push(SHORTCUT, U);
        assertThat(selection()).isEqualTo(new Range(3, 6));
        push(ALT, UP);
        assertThat(selection()).isEqualTo(Range.at(0));
        push(ALT, UP);
        assertThat(notices()).contains("No earlier byte");
        push(SHORTCUT, SHIFT, G);
        type("hex:04");
        push(ENTER);
        assertThat(selection()).isEqualTo(Range.at(6));
    }

    @Test
    void aPrefixChoosesTheFormOfBytesOnceAsInTheFindBar() {
        openHex("00");
        push(KeyCode.SHORTCUT, KeyCode.I);
        push(KeyCode.TAB);
        type("text:hex:");
        assertThat(shownText()).contains("4 bytes: #u8\"hex:\"");
        push(KeyCode.SHORTCUT, KeyCode.A);
        type("hex:41");
        assertThat(shownText()).contains("1 byte: #u8\"A\"");
    }
}
