package dev.octavo.ui.tools;

import static javafx.scene.input.KeyCode.ALT;
import static javafx.scene.input.KeyCode.DOWN;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.storage.Folders;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.window.Launch;
import dev.octavo.ui.window.WindowTestBase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class BookmarksWindowTest extends WindowTestBase {
    @Test
    void bookmarksAreVisitedInOrderAndMoveWithEditsAndUndo() {
        Editor editor = open(Snapshot.of(new byte[40]));
        bookmark(20, 24, "Second");
        bookmark(8, 10, "First");
        insertAtStart(editor);
        push(KeyCode.F2);
        assertThat(selection()).isEqualTo(new Range(11, 13));

        push(SHORTCUT, KeyCode.Z);
        push(SHIFT, KeyCode.F2);
        assertThat(selection()).isEqualTo(new Range(20, 24));
    }

    @Test
    void thePanelEditsRemovesAndRestores() {
        open(Snapshot.of(new byte[40]));
        bookmark(8, 10, "Old");
        push(ALT, KeyCode.DIGIT3);
        push(DOWN);
        push(ENTER);
        type("New");
        push(KeyCode.TAB);
        type("A note");
        push(ENTER);
        assertThat(shownText().lines()).contains("New", "A note").doesNotContain("Old");

        push(KeyCode.DELETE);
        assertThat(shownText().lines()).doesNotContain("New");
        assertThat(ask(() -> workbench.editor().orElseThrow().size())).isEqualTo(40);

        runCommand("Restore Removed Bookmark");
        assertThat(shownText().lines()).contains("New");
    }

    @Test
    void aBookmarkIsThereNextTimeAndDiscardedEditsDidNotMoveIt() {
        Path file = file("a.bin", new byte[40]);
        insertAtStart(open(file));
        bookmark(11, 13, "Kept");

        push(SHORTCUT, KeyCode.W);
        robot.clickOn(".dialog-card .danger");
        settle();
        restart(new Launch(List.of(), null, null, false));
        open(file);
        assertOnlyBookmarkIs(new Range(8, 10));
    }

    @Test
    void saveAsGivesTheNewFileTheMovedBookmarkAndLeavesTheOldOneItsOwn() {
        Path file = file("a.bin", new byte[40]);
        Editor editor = open(file);
        bookmark(8, 10, "Kept");
        insertAtStart(editor);
        picker.willAnswer(folder.resolve("b.bin"));
        push(SHORTCUT, SHIFT, KeyCode.S);

        restart(new Launch(List.of(), null, null, false));
        open(folder.resolve("b.bin"));
        assertOnlyBookmarkIs(new Range(11, 13));
        open(file);
        assertOnlyBookmarkIs(new Range(8, 10));
    }

    @Test
    void aDamagedStoreGetsANoticeAndIsKept() throws IOException {
        Path file = file("a.bin", new byte[40]);
        open(file);
        bookmark(1, 2, "Lost");
        restart(new Launch(List.of(), null, null, false));
        Path stored;
        try (Stream<Path> files = Files.list(Folders.current().data().resolve("bookmarks"))) {
            stored = files.findFirst().orElseThrow();
        }
        Files.writeString(stored, "{broken");

        open(file);
        assertThat(notices()).contains("The bookmarks of a.bin were not loaded", "is damaged");
        assertThat(stored).hasContent("{broken");
    }

    @Test
    void theBookmarkAtTheCaretIsEditedAndRemovedFromThePalette() {
        open(Snapshot.of(new byte[40]));
        bookmark(8, 10, "Old");
        push(ALT, KeyCode.DIGIT3);
        select(9, 9);
        runCommand("Edit Bookmark");
        type("Renamed");
        push(ENTER);
        assertThat(shownText()).contains("Renamed").doesNotContain("Old");
        runCommand("Remove Bookmark");
        assertThat(shownText()).contains("No bookmarks yet").doesNotContain("Renamed");
    }

    private void assertOnlyBookmarkIs(Range range) {
        push(KeyCode.F2);
        assertThat(selection()).isEqualTo(range);
        push(KeyCode.F2);
        assertThat(selection()).isEqualTo(range);
    }

    private void bookmark(long start, long end, String name) {
        select(start, end);
        push(SHORTCUT, KeyCode.B);
        type(name);
        push(ENTER);
    }

    private void insertAtStart(Editor editor) {
        act(() -> editor.apply(Edit.replace("Insert", Range.at(0), Snapshot.of(new byte[3]))));
    }
}
