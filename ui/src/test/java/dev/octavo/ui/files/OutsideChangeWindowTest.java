package dev.octavo.ui.files;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Range;
import dev.octavo.ui.editor.Editor;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class OutsideChangeWindowTest extends FilesTestBase {
    @Test
    void saveAsksBeforeItOverwritesAnotherProgramsBytes() {
        Path file = file("a", bytes("01 02"));
        open(file);
        type("ff");
        file("a", bytes("07 08"));

        save();
        assertThat(shownText()).contains("Overwrite the changes to a?");
        push(KeyCode.ENTER);
        assertThat(file).hasBinaryContent(bytes("07 08"));

        save();
        choose("Overwrite");
        assertThat(file).hasBinaryContent(bytes("FF 02"));
        assertThat(shownText()).doesNotContain("another program", "Changed on disk");
    }

    @Test
    void reloadKeepsThePosition() throws IOException {
        Path file = file("a", new byte[100_000]);
        Editor editor = open(file);
        select(70_000, 70_004);
        long topRow = ask(() -> editor.viewport().topRow());
        Files.write(file, bytes("01"), APPEND);

        awaitText(") was made longer by another program.");
        choose("Reload");

        assertThat(ask(editor::size)).isEqualTo(100_001);
        assertThat(selection()).isEqualTo(new Range(70_000, 70_004));
        assertThat(ask(() -> editor.viewport().topRow())).isEqualTo(topRow).isPositive();
    }

    @Test
    void aDeletedFileCountsAsUnsavedAndCanBeSavedAgain() throws IOException {
        Path file = file("a", bytes("01"));
        open(file);
        Files.delete(file);

        awaitText(") was deleted or moved");
        assertThat(tabs()).containsExactly("a \u2022");
        choose("Save It Again");

        assertThat(file).hasBinaryContent(bytes("01"));
    }

    @Test
    void editsToALargeFileThatWasCutAreSavedWithWhatIsLeft() throws IOException {
        Path file = file("a", bytes("01 02 03"));
        resize(file, 17 << 20);
        open(file);
        type("ff");
        resize(file, 2);

        save();
        assertThat(shownText()).contains("cut short", "17,825,790 bytes");
        choose("Save Anyway");

        assertThat(file).hasBinaryContent(bytes("FF 02"));
        assertThat(hex()).isEqualTo("FF 02");
        assertThat(tabs()).containsExactly("a");
    }

    @Test
    void filesOfOneNameGetANoticeEach() throws IOException {
        for (String name : List.of("one", "two")) {
            Files.createDirectory(folder.resolve(name));
            Path file = file(name + "/a", bytes("01"));
            open(file);
            Files.write(file, bytes("02"), APPEND);
        }
        awaitText("one) was made longer");
        awaitText("two) was made longer");
        assertThat(notices()).contains("one)", "two)");
    }

    private static void resize(Path file, long size) throws IOException {
        try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
            open.setLength(size);
        }
    }
}
