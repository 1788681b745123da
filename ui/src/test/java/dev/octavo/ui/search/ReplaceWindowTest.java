package dev.octavo.ui.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Range;
import dev.octavo.ui.editor.Editor;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ReplaceWindowTest extends SearchWindowBase {
    @Test
    void enterReplacesTheSelectedMatchAndGoesOnPastWhatItPutIn() {
        openText("a-a-a");
        fill("a", "aa");

        push(KeyCode.ENTER);
        push(KeyCode.ENTER);

        assertThat(text()).isEqualTo("aa-aa-a");
        assertThat(selection()).isEqualTo(new Range(6, 7));
    }

    @Test
    void whatIsNotAMatchIsNeverReplaced() {
        openText("-a-a");
        fill("a", "b");
        select(2, 3);

        runCommand("Replace Match");

        assertThat(text()).isEqualTo("-a-a");
        assertThat(selection()).isEqualTo(new Range(3, 4));
    }

    @Test
    void replaceAllIsOneUndoStepThatLeavesItsResultSelected() {
        openText("aaaaa");
        fill("aa", "aaa");

        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.ENTER);
        assertThat(text()).isEqualTo("aaaaaaa");
        assertThat(notices()).contains("Replaced 2 matches.");
        assertThat(selection()).isEqualTo(new Range(0, 7));

        push(KeyCode.ESCAPE);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(text()).isEqualTo("aaaaa");
    }

    @Test
    void replaceAllKeepsToTheSelectionAndCanDelete() {
        openText("a-a-a-a");
        select(1, 6);
        fill("a", "");
        runCommand("Search in Selection");

        runCommand("Replace All");

        assertThat(text()).isEqualTo("a---a");
    }

    @Test
    void nothingIsReplacedUnseenOrInAReadOnlyFile() {
        Editor editor = openText("a");
        find("a");

        runCommand("Replace All");
        assertThat(shownText()).contains("Replace All");
        act(() -> editor.readOnlyProperty().set(true));
        push(KeyCode.TAB);
        push(KeyCode.ENTER);

        assertThat(text()).isEqualTo("a");
        assertThat(notices()).contains("read-only");
    }

    private void fill(String pattern, String replacement) {
        push(KeyCode.SHORTCUT, KeyCode.R);
        type(pattern);
        push(KeyCode.TAB);
        type(replacement);
    }
}
