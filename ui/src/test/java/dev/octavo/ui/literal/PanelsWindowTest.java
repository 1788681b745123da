package dev.octavo.ui.literal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.window.WindowTestBase;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.junit.jupiter.api.Test;

class PanelsWindowTest extends WindowTestBase {
    private StyleClassedTextArea area;

    @Test
    void theLiteralFollowsTheSelectionAndTheFormatAndIsHighlighted() {
        openHex("41 00 42");
        showLiteral();
        select(0, 2);
        assertThat(text()).isEqualTo("#u8\"A\\x00;\"");
        awaitStyle(5, "literal-escape");
        push(KeyCode.DOWN);
        assertThat(text()).isEqualTo("#u8(65 0)");
    }

    @Test
    void aFaultIsUnderlinedAndOnceMendedApplyReplacesTheSelection() {
        openHex("41 42 43");
        select(1, 2);
        showLiteral();
        typeAt(5, "\\q");
        assertThat(shownText()).contains("Line 1, column 6: ");
        awaitStyle(5, "fault");
        push(KeyCode.SHORTCUT, KeyCode.ENTER);
        assertThat(hex()).isEqualTo("41 42 43");

        push(KeyCode.DELETE);
        type("\\n");
        push(KeyCode.SHORTCUT, KeyCode.ENTER);
        assertThat(hex()).isEqualTo("41 42 0A 71 43");
        assertThat(selection()).isEqualTo(new Range(1, 4));
    }

    @Test
    void anEditedLiteralOutlivesANewSelectionUntilItIsReverted() {
        openHex("41 42");
        showLiteral();
        typeAt(4, "x");
        select(0, 2);
        assertThat(text()).isEqualTo("#u8\"x\"");
        robot.clickOn("Revert");
        await(() -> text().equals("#u8\"AB\""));
    }

    @Test
    void eachPanelNamesItsLimit() {
        open(Snapshot.repeat(new byte[1], 1L << 40));
        push(KeyCode.SHORTCUT, KeyCode.A);
        showLiteral();
        assertThat(shownText()).contains("This panel holds at most 1 MiB");
        showText();
        assertThat(shownText()).contains("This panel holds at most 1 MiB");
    }

    @Test
    void editingTextKeepsTheMarkTheLineEndsAndBadSequences() {
        openHex("FF FE 61 00 0D 00 0A 00 00 D8 62 00");
        showText();
        assertThat(text()).isEqualTo("a\n\ufffdb");
        assertThat(shownText()).contains("UTF-16LE with a byte order mark", "1 bad sequence");
        awaitStyle(2, "text-bad");
        typeAt(3, "é");
        push(KeyCode.ENTER);
        push(KeyCode.SHORTCUT, KeyCode.ENTER);
        assertThat(hex()).isEqualTo("FF FE 61 00 0D 00 0A 00 00 D8 E9 00 0D 00 0A 00 62 00");
    }

    @Test
    void undoInTheTextBringsBackABadSequence() {
        openHex("61 FF FE");
        showText();
        typeAt(3, "b");
        push(KeyCode.LEFT);
        push(KeyCode.BACK_SPACE);
        push(KeyCode.BACK_SPACE);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        push(KeyCode.SHORTCUT, KeyCode.ENTER);
        assertThat(hex()).isEqualTo("61 FF FE 62");
    }

    @Test
    void textEditsAreNotAppliedToBytesThatHaveChanged() {
        Editor editor = openHex("61 62");
        showText();
        typeAt(2, "c");
        act(() -> editor.apply(Edit.replace("Typing", new Range(0, 1), Snapshot.EMPTY)));
        push(KeyCode.SHORTCUT, KeyCode.ENTER);
        assertThat(notices()).contains("The bytes have changed");
        assertThat(hex()).isEqualTo("62");
    }

    @Test
    void theKeysOfTheWindowWorkFromWithinTheText() {
        openHex("61");
        showText();
        typeAt(0, "");
        showLiteral();
        typeAt(0, "");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.H);
        assertThat(clipboard()).isEqualTo("61");
        push(KeyCode.ESCAPE);
        type("ff");
        assertThat(hex()).isEqualTo("FF");
        showText();
        assertThat(text()).isEqualTo("\ufffd");
    }

    @Test
    void anEditedLiteralIsNeverAppliedToAnotherTab() {
        openHex("01 02");
        select(0, 2);
        openHex("41");
        showLiteral();
        typeAt(4, "x");
        push(KeyCode.SHORTCUT, KeyCode.PAGE_UP);
        typeAt(0, "");
        push(KeyCode.SHORTCUT, KeyCode.ENTER);
        assertThat(hex()).isEqualTo("01 02");
        assertThat(notices()).contains("These edits belong to test.bin");
    }

    @Test
    void aTabAsksBeforeItClosesOnUnappliedEditsAndTheyGoWithIt() {
        openHex("01 02");
        select(0, 2);
        openHex("41");
        showLiteral();
        typeAt(4, "x");
        push(KeyCode.SHORTCUT, KeyCode.W);
        assertThat(shownText()).contains("Discard the edits in the Literal panel?");
        push(KeyCode.ESCAPE);
        assertThat(text()).isEqualTo("#u8\"x\"");

        push(KeyCode.SHORTCUT, KeyCode.W);
        robot.clickOn("Discard");
        await(() -> text().equals("#u8\"\\x01;\\x02;\""));
        assertThat(hex()).isEqualTo("01 02");
    }

    @Test
    void saveTellsOfUnappliedEdits() {
        open(file("a.txt", new byte[] {'a'}));
        showText();
        typeAt(1, "b");
        push(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(notices()).contains("The edits in the Text panel are not saved");
        push(KeyCode.SHORTCUT, KeyCode.ENTER);
        push(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(notices()).endsWith("Saved 2 bytes to a.txt.");
    }

    private void showLiteral() {
        push(KeyCode.ALT, KeyCode.DIGIT4);
        area = robot.lookup("#literal-area").query();
    }

    private void showText() {
        push(KeyCode.ALT, KeyCode.DIGIT5);
        area = robot.lookup("#text-area").query();
    }

    private String text() {
        return ask(area::getText);
    }

    private void typeAt(int index, String text) {
        act(() -> {
            area.requestFocus();
            area.moveTo(index);
        });
        type(text);
    }

    private void awaitStyle(int index, String style) {
        await(() -> ask(() -> area.getStyleOfChar(index).contains(style)));
    }
}
