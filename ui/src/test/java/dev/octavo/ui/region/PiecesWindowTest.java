package dev.octavo.ui.region;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static javafx.scene.input.KeyCode.ALT;
import static javafx.scene.input.KeyCode.DIGIT7;
import static javafx.scene.input.KeyCode.DOWN;
import static javafx.scene.input.KeyCode.END;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.J;
import static javafx.scene.input.KeyCode.L;
import static javafx.scene.input.KeyCode.PAGE_UP;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.TAB;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.ui.window.WindowTestBase;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PiecesWindowTest extends WindowTestBase {
    @Test
    void aPieceIsListedSelectedAndOpenedInATabOfItsOwn() {
        split("a,bc,");
        assertThat(shownText()).contains("3 pieces in 0x0..0x5", "0x2\n2 bytes\n#u8\"bc\"");
        push(DOWN);
        push(DOWN);
        assertThat(selection()).isEqualTo(new Range(2, 4));
        push(ENTER);
        assertThat(hex()).isEqualTo("62 63");
        assertThat(shownText()).doesNotContain("3 pieces");
        push(SHORTCUT, PAGE_UP);
        assertThat(shownText()).contains("3 pieces");
    }

    @Test
    void theListFollowsTypingAndUndoEvenWhileItIsHidden() {
        split("abc,d");
        push(ESCAPE);
        select(1, 1);
        type("2c");
        assertThat(shownText()).contains("3 pieces", "0x2\n1 byte\n#u8\"c\"");
        act(() -> workbench.bottom().openProperty().set(false));
        push(SHORTCUT, Z);
        push(ALT, DIGIT7);
        assertThat(shownText()).contains("2 pieces", "#u8\"abc\"");
    }

    @Test
    void anEditLeavesTheListWhereItWas() {
        split(",".repeat(500) + "z");
        push(END);
        push(ESCAPE);
        select(500, 500);
        type("79");
        assertThat(shownText()).contains("501\n0x1F4\n1 byte\n#u8\"y\"");
    }

    @Test
    void piecesAreCopiedJoinedAndCleared() {
        split("a,\"");
        runCommand("Copy Pieces as a Scheme List");
        assertThat(clipboard()).isEqualTo("'(#u8\"a\" #u8\"\\\"\")");
        push(SHORTCUT, SHIFT, J);
        type("\\r\\n");
        push(ENTER);
        assertThat(hex()).isEqualTo("61 0D 0A 22");
        runCommand("Clear Pieces");
        assertThat(shownText()).contains("The pieces of a split are listed here");
    }

    @Test
    void exportAsksBeforeItReplacesAFile() {
        split("a,b");
        Path old = file("piece-0002.bin", new byte[] {'x'});
        export();
        assertThat(shownText()).contains("Replace 1 file?");
        push(ENTER);
        assertThat(old).hasContent("x");
        assertThat(folder.resolve("piece-0001.bin")).doesNotExist();
        export();
        push(TAB);
        push(ENTER);
        assertThat(old).hasContent("b");
        assertThat(folder.resolve("piece-0001.bin")).hasContent("a");
    }

    @Test
    void aPieceIsOpenedFromThePalette() {
        split("a,bc");
        push(END);
        runCommand("Open Piece in a Tab");
        assertThat(hex()).isEqualTo("62 63");
    }

    @Test
    void aSlowCopyOfThePiecesYieldsToALaterCopy() {
        split("a,b");
        act(() -> {
            start("Copy Pieces as a Scheme List");
            start("Copy");
        });
        assertThat(clipboard()).isEqualTo("61");
    }

    @Test
    void offsetsFollowTheChosenBase() {
        split("0123456789,b");
        runCommand("Decimal Offsets");
        assertThat(shownText()).contains("2\n11\n1 byte");
    }

    private void export() {
        picker.willAnswer(folder);
        runCommand("Export Pieces");
    }

    private void split(String text) {
        open(Snapshot.of(text.getBytes(US_ASCII)));
        push(SHORTCUT, L);
        type(",");
        push(ENTER);
    }
}
