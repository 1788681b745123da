package dev.octavo.ui.literal;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SPARSE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Piece;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.ClipboardText;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.editor.Pane;
import dev.octavo.ui.window.WindowTestBase;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ClipboardWindowTest extends WindowTestBase {
    private static final String PNG = "89 50 4E 47 0D 0A 1A 0A";

    @Test
    void theThreeKeysCopyThePngSignature() {
        openHex(PNG + " 00");
        select(0, 8);
        assertThat(copied(KeyCode.N)).isEqualTo("#u8\"\\x89;PNG\\r\\n\\x1a;\\n\"");
        assertThat(copied(KeyCode.H)).isEqualTo("89504e470d0a1a0a");
        assertThat(copied(KeyCode.B)).isEqualTo("iVBORw0KGgo=");
        assertThat(notices()).endsWith("Copied 8 bytes as Base64.");
    }

    @Test
    void theLastFormatIsRememberedAndCanBeWrapped() {
        open(Snapshot.repeat(new byte[] {1}, 40));
        runCommand("Copy As: Go");
        assertThat(clipboard()).isEqualTo("[]byte{0x01}");
        runCommand("Wrap at 80");
        select(0, 40);
        assertThat(copied(KeyCode.C)).startsWith("[]byte{\n\t0x01,").hasLineCount(6);
    }

    @Test
    void theToolbarOffersEveryFormat() {
        openHex("89");
        robot.clickOn("Base64");
        await(() -> "iQ==".equals(clipboard()));
        robot.clickOn("More…").clickOn("Python");
        await(() -> "b\"\\x89\"".equals(clipboard()));
    }

    @ParameterizedTest
    @CsvSource({"HEX, 41 0a", "ASCII, 'A\n'", "NOTATION, #u8\"A\\n\""})
    void copyTakesTheFormOfTheFocusedPane(Pane pane, String text) {
        focus(openHex("41 0A"), pane);
        select(0, 2);
        push(KeyCode.SHORTCUT, KeyCode.C);
        assertThat(clipboard()).isEqualTo(text);
    }

    @ParameterizedTest
    @EnumSource(Pane.class)
    void allValuesSurviveCopyAndPasteAndAreWholeInTheText(Pane pane) {
        String all = IntStream.range(0, 256).mapToObj("%02X"::formatted).collect(Collectors.joining(" "));
        focus(openHex(all), pane);
        select(0, 256);
        push(KeyCode.SHORTCUT, KeyCode.C);
        focus(openHex(""), pane);
        push(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(hex()).isEqualTo(all);

        openHex("");
        paste(clipboard());
        assertThat(hex()).isEqualTo(all);
    }

    @Test
    void tenGibibytesMoveBetweenTabsAsOnePiece() throws IOException {
        Path file = folder.resolve("sparse.bin");
        try (FileChannel channel = FileChannel.open(file, CREATE_NEW, WRITE, SPARSE)) {
            channel.write(ByteBuffer.allocate(1), (10L << 30) - 1);
        }
        Editor source = open(file);
        List<Piece> pieces = ask(source::snapshot).pieces();
        push(KeyCode.SHORTCUT, KeyCode.A);
        push(KeyCode.SHORTCUT, KeyCode.X);
        assertThat(notices()).contains("Cut 10 GiB for pasting in Octavo only", "64 MiB");
        Editor target = openHex("");
        push(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(ask(source::size)).isZero();
        assertThat(ask(target::snapshot).pieces()).hasSize(1).isEqualTo(pieces);
    }

    @Test
    void aCopyStaysRightAfterItsSourceIsSavedAndClosed() {
        Path file = file("a.bin", new byte[] {1, 2});
        open(file);
        select(0, 2);
        push(KeyCode.SHORTCUT, KeyCode.C);
        select(0, 0);
        type("ffff");
        push(KeyCode.SHORTCUT, KeyCode.S);
        push(KeyCode.SHORTCUT, KeyCode.W);
        assertThat(file).hasBinaryContent(new byte[] {-1, -1});
        openHex("");
        push(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(hex()).isEqualTo("01 02");
    }

    @Test
    void pastTheLimitTheTextCanBeExported() throws IOException {
        open(Snapshot.repeat(new byte[1], ClipboardText.LIMIT / 2 + 1));
        push(KeyCode.SHORTCUT, KeyCode.A);
        assertThat(copied(KeyCode.H)).isNull();
        picker.willAnswer(folder.resolve("out.txt"));
        robot.clickOn("Export as Hex…");
        awaitText("Exported out.txt");
        assertThat(Files.size(folder.resolve("out.txt"))).isEqualTo(ClipboardText.LIMIT + 3);
    }

    @Test
    void aCopyOutlivesChangesToItsSourceButNotTheNextCopy() {
        openHex("01 02");
        select(0, 2);
        push(KeyCode.SHORTCUT, KeyCode.C);
        select(0, 0);
        type("ffff");
        push(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(hex()).isEqualTo("FF FF 01 02");
        paste("03");
        assertThat(hex()).isEqualTo("FF FF 01 02 03");
    }

    @Test
    void pastingAtTheEndGrowsTheFileInOneUndoStep() {
        openHex("01");
        select(1, 1);
        paste("[65, 66, 67]");
        assertThat(hex()).isEqualTo("01 41 42 43");
        assertThat(notices()).endsWith("Pasted 3 bytes as decimal numbers.");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(hex()).isEqualTo("01");
    }

    @Test
    void pasteOverwritesOrInsertsAsTypingDoesAndReplacesASelection() {
        openHex("01 02 03");
        paste("aa");
        push(KeyCode.INSERT);
        paste("bb");
        assertThat(hex()).isEqualTo("AA BB 02 03");
        select(1, 4);
        paste("cc");
        assertThat(hex()).isEqualTo("AA CC");
    }

    @Test
    void theAsciiPanePastesTextAsItIsEvenALiteralCopiedHere() {
        focus(openHex(""), Pane.ASCII);
        paste("41é");
        assertThat(hex()).isEqualTo("34 31 C3 A9");
        select(3, 4);
        copied(KeyCode.H);
        push(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(hex()).isEqualTo("34 31 C3 61 39");
    }

    @Test
    void badTextIsRefusedAndPasteAsOffersTheWayRound() {
        openHex("");
        paste("41 4");
        assertThat(notices()).contains("Nothing was pasted. Line 1, column 4: An odd number of hex digits");
        assertThat(hex()).isEmpty();
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.V);
        assertThat(shownText()).contains("As decimal numbers", "29 04", "As text in UTF-8", "34 31 20 34");
        push(KeyCode.ESCAPE);
        assertThat(hex()).isEmpty();
    }

    @Test
    void twoReadingsAreShownWithTheirBytes() {
        openHex("");
        paste("10, 20, 30");
        assertThat(shownText()).contains("As hex", "10 20 30", "As decimal numbers", "0A 14 1E");
        push(KeyCode.TAB);
        push(KeyCode.ENTER);
        assertThat(hex()).isEqualTo("0A 14 1E");
    }

    @Test
    void aReadOnlyTabIsNeitherCutNorPastedInto() {
        Editor editor = openHex("01");
        act(() -> editor.readOnlyProperty().set(true));
        push(KeyCode.SHORTCUT, KeyCode.X);
        paste("02");
        assertThat(hex()).isEqualTo("01");
    }

    @Test
    void aLongPasteLandsWhereItWasAskedFor() {
        Editor editor = open(Snapshot.of(new byte[100_000]));
        setClipboard("#u8\"" + "A".repeat(20_000) + "\"");
        act(() -> {
            start("Paste");
            start("Select All");
            start("Insert Mode");
        });
        assertThat(ask(editor::size)).isEqualTo(100_000);
        assertThat(notices()).contains("Pasted");
    }

    @Test
    void anExportDoesNotReplaceAFileThatIsOpenInATab() {
        Path file = file("open.txt", new byte[] {'a'});
        open(file);
        open(Snapshot.repeat(new byte[1], ClipboardText.LIMIT));
        push(KeyCode.SHORTCUT, KeyCode.A);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.H);
        picker.willAnswer(file);
        robot.clickOn("Export as Hex…");
        settle();
        assertThat(file).hasSize(1);
        assertThat(notices()).contains("open.txt is open in a tab");
    }

    private String copied(KeyCode key) {
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, key);
        return clipboard();
    }

    private void paste(String text) {
        setClipboard(text);
        push(KeyCode.SHORTCUT, KeyCode.V);
    }

    private void focus(Editor editor, Pane pane) {
        act(() -> editor.paneProperty().set(pane));
    }
}
