package dev.octavo.ui.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.octavo.ui.window.Launch;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import org.junit.jupiter.api.Test;

class SavingWindowTest extends FilesTestBase {
    @Test
    void aNewDocumentAsksForANameOnceAndThenSavesThere() {
        Path file = folder.resolve("new.bin");
        push(KeyCode.SHORTCUT, KeyCode.N);
        type("41");
        picker.willAnswer(file);

        save();
        assertThat(file).hasBinaryContent(bytes("41"));
        assertThat(tabs()).containsExactly("new.bin");

        push(KeyCode.BACK_SPACE);
        save();
        assertThat(file).isEmptyFile();
    }

    @Test
    void undoWorksAcrossSavesAndTabs() {
        Path file = file("a", bytes("01 02"));
        open(file);
        insert(1, "aa");
        save();
        open(file("b", bytes("03")));
        open(folder.resolve("./a"));
        save();

        push(KeyCode.SHORTCUT, KeyCode.Z);

        assertThat(file).hasBinaryContent(bytes("01 AA 02"));
        assertThat(hex()).isEqualTo("01 02");
        assertThat(tabs()).containsExactly("a \u2022", "b");
    }

    @Test
    void saveAsWritesTheSameFileOrLeavesItForAnother() throws IOException {
        Path file = file("a", bytes("01 02 03"));
        open(file);
        insert(0, "ff");
        saveAs(Files.createSymbolicLink(folder.resolve("link"), file));
        insert(0, "ee");
        saveAs(folder.resolve("b"));

        assertThat(file).hasBinaryContent(bytes("FF 01 02 03"));
        assertThat(folder.resolve("b")).hasBinaryContent(bytes("EE FF 01 02 03"));
        assertThat(tabs()).containsExactly("b");
    }

    @Test
    void anotherTabsFileIsNotSavedOver() {
        Path other = file("a", bytes("01"));
        open(other);
        openHex("02");

        saveAs(other);

        assertThat(notices()).contains("a is open in a tab");
        assertThat(other).hasBinaryContent(bytes("01"));
    }

    @Test
    void closingAsksAndCanCancelDiscardOrSave() {
        Path file = file("a", bytes("01"));
        open(file);
        type("ff");
        push(KeyCode.SHORTCUT, KeyCode.W);
        push(KeyCode.ESCAPE);
        assertThat(tabs()).containsExactly("a \u2022");

        push(KeyCode.SHORTCUT, KeyCode.W);
        choose("Don't Save");
        assertThat(file).hasBinaryContent(bytes("01"));
        assertThat(tabs()).isEmpty();

        runCommand("Open Recent: a");
        type("ee");
        push(KeyCode.SHORTCUT, KeyCode.Q);
        robot.push(KeyCode.ENTER);
        await(() -> ask(() -> !workbench.stage().isShowing()));
        assertThat(file).hasBinaryContent(bytes("EE"));
    }

    @Test
    void saveAllSavesEveryEditedTab() {
        for (String name : List.of("a", "b")) {
            open(file(name, bytes("01")));
            type(name + name);
        }

        runCommand("Save All");

        assertThat(folder.resolve("a")).hasBinaryContent(bytes("AA"));
        assertThat(folder.resolve("b")).hasBinaryContent(bytes("BB"));
    }

    @Test
    void aReadOnlyFileOffersSaveAs() {
        Path file = file("a", bytes("01"));
        assumeTrue(file.toFile().setReadOnly());
        open(file);
        type("ff");
        assertThat(shownText()).contains("Write-protected file");

        save();
        picker.willAnswer(folder.resolve("b"));
        choose("Save As\u2026");

        assertThat(file).hasBinaryContent(bytes("01"));
        assertThat(folder.resolve("b")).hasBinaryContent(bytes("FF"));
    }

    @Test
    void aFailedSaveSaysWhyAndKeepsTheTab() {
        openHex("01");
        type("ff");
        push(KeyCode.SHORTCUT, KeyCode.W);
        picker.willAnswer(folder.resolve("none/a"));

        choose("Save");

        assertThat(shownText()).contains("a was not saved", "there is no folder");
        assertThat(hex()).isEqualTo("FF");
    }

    @Test
    void aFileIsInsertedAsOneStepAndASelectionExported() {
        openHex("01 02");
        select(1, 1);
        picker.willAnswer(file("more", bytes("AA BB")));
        runCommand("Insert File");
        assertThat(hex()).isEqualTo("01 AA BB 02");

        select(0, 2);
        picker.willAnswer(folder.resolve("part"));
        runCommand("Export Selection");
        assertThat(folder.resolve("part")).hasBinaryContent(bytes("01 AA"));
        assertThat(tabs()).containsExactly("test.bin \u2022");

        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(hex()).isEqualTo("01 02");
    }

    @Test
    void revertAsksBeforeItDiscards() {
        open(file("a", bytes("01")));
        type("ff");

        runCommand("Revert");
        push(KeyCode.ENTER);
        assertThat(hex()).isEqualTo("FF");

        runCommand("Revert");
        choose("Discard and Reload");
        assertThat(hex()).isEqualTo("01");
        assertThat(tabs()).containsExactly("a");
    }

    @Test
    void filesThatCannotBeOpenedGetMessagesAndTheOthersOpenInOrder() {
        Path first = file("a", bytes("01"));

        restart(new Launch(
                List.of(first, folder.resolve("none"), folder, file("b", bytes("02")), first), null, null, false));

        assertThat(tabs()).containsExactly("a", "b");
        assertThat(notices()).contains("Cannot open none", "no such file", "it is a folder");
    }

    @Test
    void droppedFilesOpen() throws ReflectiveOperationException {
        forgetEarlierDrags();
        List<File> files =
                List.of(file("a", bytes("01")).toFile(), file("b", bytes("02")).toFile());
        Node logo = robot.lookup(".logo").query();
        act(() -> logo.setOnDragDetected(
                event -> logo.startDragAndDrop(TransferMode.COPY).setContent(Map.of(DataFormat.FILES, files))));

        robot.drag(logo).moveBy(20, 20).dropBy(20, 20);

        await(() -> tabs().equals(List.of("a", "b")));
        assertThat(hex()).isEqualTo("02");
    }

    @Test
    void recentFilesOutliveTheWindowUntilCleared() {
        open(file("seen.bin", bytes("01")));
        restart(new Launch(List.of(), null, null, false));
        assertThat(shownText()).contains("seen.bin");

        runCommand("Clear Recent Files");
        restart(new Launch(List.of(), null, null, false));
        assertThat(shownText()).doesNotContain("seen.bin");
    }

    @Test
    void twoOverlappingOpensOfAFileGiveOneTab() {
        Path file = file("a", bytes("01"));
        picker.willAnswer(file);
        picker.willAnswer(file);
        act(() -> {
            start("Open…");
            start("Open…");
        });
        assertThat(tabs()).containsExactly("a");
    }

    /** The headless platform remembers the window of a plain drag, and fails when a later one carries files. */
    private static void forgetEarlierDrags() throws ReflectiveOperationException {
        Class<?> mouse = Class.forName("com.sun.glass.ui.monocle.MouseInput");
        Field instance = mouse.getDeclaredField("instance");
        Field dragView = mouse.getDeclaredField("dragView");
        instance.setAccessible(true);
        dragView.setAccessible(true);
        dragView.set(instance.get(null), null);
    }
}
