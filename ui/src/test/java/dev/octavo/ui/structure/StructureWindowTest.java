package dev.octavo.ui.structure;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static javafx.scene.input.KeyCode.ALT;
import static javafx.scene.input.KeyCode.DELETE;
import static javafx.scene.input.KeyCode.DIGIT1;
import static javafx.scene.input.KeyCode.DOWN;
import static javafx.scene.input.KeyCode.END;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.F4;
import static javafx.scene.input.KeyCode.F8;
import static javafx.scene.input.KeyCode.H;
import static javafx.scene.input.KeyCode.LEFT;
import static javafx.scene.input.KeyCode.RIGHT;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.TAB;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.editor.Highlight;
import dev.octavo.ui.editor.Highlights;
import dev.octavo.ui.editor.Hue;
import dev.octavo.ui.window.WindowTestBase;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StructureWindowTest extends WindowTestBase {
    private static final Range HEADER = new Range(8, 33);

    private Snapshot png;

    @BeforeEach
    void readSample() throws IOException {
        png = Snapshot.of(Files.readAllBytes(Path.of("../samples/sunrise.png")));
    }

    @Test
    void nothingIsReadUntilThePanelShowsAndThenThePanesAreTinted() {
        Editor editor = open(png);
        assertThat(ask(() -> editor.highlights().containsKey(Highlights.Layer.STRUCTURE)))
                .isFalse();
        push(ALT, DIGIT1);
        assertThat(shownText()).contains("PNG image", "No problems", "IHDR", "IEND");
        assertThat(highlights(Highlights.Layer.STRUCTURE, HEADER))
                .containsExactly(new Highlight(HEADER, Hue.BLUE, Highlight.Style.TINT));
        assertThat(ask(() -> robot.lookup(".preview .image-view").tryQuery())).isPresent();
        runCommand("Tint Parts");
        assertThat(highlights(Highlights.Layer.STRUCTURE, HEADER)).isEmpty();
    }

    @Test
    void theTreeSelectsBytesThatCanBeCopied() {
        open(png);
        push(ALT, DIGIT1);
        push(DOWN);
        assertThat(selection()).isEqualTo(HEADER);
        assertThat(shownText()).contains("IHDR: image header", "critical: a viewer must understand it");
        push(RIGHT);
        push(DOWN);
        push(DOWN);
        push(SHORTCUT, SHIFT, H);
        assertThat(clipboard()).isEqualTo("49484452");
        push(LEFT);
        assertThat(selection()).isEqualTo(HEADER);
        push(LEFT);
        assertThat(shownText()).doesNotContain("Bit depth");
    }

    @Test
    void theCaretRevealsItsPart() {
        inspect(png);
        select(24, 24);
        assertThat(shownText()).contains("IHDR › Bit depth", "Colour type");
    }

    @Test
    void aWrongCrcIsUnderlinedRepairedAndUndone() {
        inspect(png);
        String good = hex();
        select(29, 29);
        type("00");
        String bad = hex();
        assertThat(shownText()).contains("1 error", "The CRC of IHDR does not match its data.");
        assertThat(highlights(Highlights.Layer.FINDINGS, HEADER))
                .extracting(Highlight::range)
                .containsExactly(new Range(29, 33));
        push(SHORTCUT, F8);
        assertThat(hex()).isEqualTo(good);
        assertThat(shownText()).contains("No problems");
        push(SHORTCUT, Z);
        assertThat(hex()).isEqualTo(bad);
        act(() -> robot.lookup(".finding .accent").queryButton().fire());
        assertThat(hex()).isEqualTo(good);
    }

    @Test
    void problemsAreVisitedInTurnAndRepairedAtOnce() throws IOException {
        open(png.replace(new Range(1, 2), Snapshot.of((byte) 0)).replace(new Range(29, 33), Snapshot.of(new byte[4])));
        push(F8);
        assertThat(selection()).isEqualTo(new Range(0, 8));
        push(F8);
        assertThat(selection()).isEqualTo(new Range(29, 33));
        push(SHIFT, F8);
        assertThat(shownText()).contains("The signature is wrong.", "1 of 2");
        push(SHORTCUT, SHIFT, F8);
        assertThat(bytes()).isEqualTo(png.toByteArray());
    }

    @Test
    void aTextIsAddedEditedOpenedAndDeleted() throws IOException {
        Editor editor = inspect(png);
        runCommand("Add Text Chunk");
        push(TAB);
        type("one");
        push(ENTER);
        assertThat(shownText()).contains("Comment: one", "No problems");
        select(selection().end() - 5, selection().end() - 5);
        push(F4);
        type("two");
        push(SHIFT, ENTER);
        type("lines");
        push(ENTER);
        assertThat(shownText()).contains("Comment: two\\nlines", "No problems");
        push(SHIFT, F4);
        assertThat(bytes()).asString(UTF_8).isEqualTo("two\nlines");
        act(() -> workbench.pages().show(editor));
        push(ALT, DIGIT1);
        push(DELETE);
        assertThat(bytes()).isEqualTo(png.toByteArray());
    }

    @Test
    void aFieldRefusesWhatItCannotHoldAndThePreviewSaysWhyItIsGone() {
        inspect(png);
        select(24, 24);
        push(F4);
        type("3000");
        assertThat(shownText()).contains("0 to 255");
        push(KeyCode.BACK_SPACE);
        push(KeyCode.BACK_SPACE);
        push(ENTER);
        assertThat(shownText())
                .contains("Bit depth 30 is not allowed", "No preview. There is no valid IHDR")
                .doesNotContain("CRC of");
    }

    @Test
    void metadataIsStrippedButNotFromAReadOnlyFile() {
        Editor editor = inspect(png);
        act(() -> editor.readOnlyProperty().set(true));
        assertThat(ask(workbench.commands().named("Strip Metadata")::isEnabled)).isFalse();
        act(() -> editor.readOnlyProperty().set(false));
        assertThat(bytes()).asString(ISO_8859_1).contains("tEXt");
        runCommand("Strip Metadata");
        assertThat(bytes()).asString(ISO_8859_1).doesNotContain("tEXt").contains("IDAT");
    }

    @Test
    void aFileInsideAnotherIsInspectedFromTheCaretAndFollowedThroughEdits() {
        Editor editor = inspect(Snapshot.of("%PDF-1.7".getBytes(UTF_8)).concat(png));
        assertThat(shownText()).contains("This looks like a PDF document");
        select(8, 8);
        runCommand("Inspect from Caret");
        act(() -> editor.apply(Edit.replace("Insert", Range.at(5), Snapshot.of(new byte[8]))));
        assertThat(shownText()).contains("Inspecting from 0x10", "PNG image", "No problems");
        runCommand("Inspect Whole File");
        assertThat(shownText()).contains("This looks like a PDF document").doesNotContain("Inspecting from");
    }

    @Test
    void anEntryOfAnArchiveOpensUnderANameThatIsNoPath() throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(zip)) {
            out.putNextEntry(new ZipEntry("../up/c:\\a.txt"));
            out.write(new byte[] {1, 2});
        }
        inspect(Snapshot.of(zip.toByteArray()));
        push(SHIFT, F4);
        assertThat(hex()).isEqualTo("01 02");
        assertThat(editor().name()).isEqualTo("c__a.txt in test.bin");
    }

    @Test
    void onlyTheRowsInViewAreMade() {
        byte[] chunk = HexFormat.of().parseHex("000000006162436400000000");
        inspect(png.replace(Range.at(33), Snapshot.repeat(chunk, 100_000L * chunk.length)));
        push(ALT, DIGIT1);
        push(END);
        assertThat(shownText()).contains("100,000 errors", "IEND: end of the image");
        assertThat(ask(() -> robot.lookup(".part-row").queryAll().size())).isLessThan(60);
    }

    @Test
    void readingCanBeCancelled() {
        inspect(png);
        ask(() -> workbench.open("huge", png.slice(0, 8).concat(Snapshot.repeat(new byte[1], 1L << 50))));
        push(KeyCode.ESCAPE);
        assertThat(shownText()).contains("Reading was cancelled.", "Read Again");
    }

    @Test
    void aCommandThatWaitedForTheStructureDoesNotActOnALaterCaret() {
        Editor editor = openWithTwoExtraChunks();
        act(() -> {
            start("Delete Part");
            editor.select(Range.at(50));
        });
        assertThat(ask(editor::isModified)).isFalse();
        assertThat(notices()).contains("Delete Part did nothing");
    }

    @Test
    void aCommandThatWaitedDoesNotActOnPartsThatTheOneBeforeItMoved() {
        Editor editor = openWithTwoExtraChunks();
        act(() -> {
            start("Delete Part");
            start("Delete Part");
        });
        assertThat(ask(editor::size)).isEqualTo(png.size() + 12);
    }

    private Editor openWithTwoExtraChunks() {
        byte[] chunk = HexFormat.of().parseHex("000000006162436400000000");
        Editor editor = open(png.replace(Range.at(33), Snapshot.repeat(chunk, 2L * chunk.length)));
        select(38, 38);
        return editor;
    }

    private Editor inspect(Snapshot bytes) {
        Editor editor = open(bytes);
        push(ALT, DIGIT1);
        act(workbench::focusPanes);
        return editor;
    }

    private byte[] bytes() {
        return ask(() -> workbench.editor().orElseThrow().snapshot().toByteArray());
    }

    private List<Highlight> highlights(Highlights.Layer layer, Range range) {
        return ask(() -> workbench
                .editor()
                .orElseThrow()
                .highlights()
                .getOrDefault(layer, Highlights.NONE)
                .in(range, 10));
    }
}
