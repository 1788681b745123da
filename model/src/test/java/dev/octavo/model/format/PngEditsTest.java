package dev.octavo.model.format;

import static dev.octavo.model.format.Specimens.IDAT;
import static dev.octavo.model.format.Specimens.IEND;
import static dev.octavo.model.format.Specimens.IHDR;
import static dev.octavo.model.format.Specimens.ROWS;
import static dev.octavo.model.format.Specimens.be;
import static dev.octavo.model.format.Specimens.chunk;
import static dev.octavo.model.format.Specimens.deflate;
import static dev.octavo.model.format.Specimens.join;
import static dev.octavo.model.format.Specimens.png;
import static dev.octavo.model.format.Specimens.richPng;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.format.png.PngEdits;
import dev.octavo.model.format.tree.Trait;
import dev.octavo.model.input.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PngEditsTest {
    private static final byte[] TEXT = chunk("tEXt", "Title\0Dawn over the sea");

    @Test
    void repairRestoresTheSignatureACrcAndALength() throws IOException {
        byte[] good = png(IHDR, TEXT, IDAT, IEND);
        byte[] bad = good.clone();
        bad[1] = 'Q';
        bad[8 + IHDR.length - 1]++;
        bad[8 + IHDR.length]++;
        Inspection png = Inspection.of(bad);
        assertThat(png.structure().verdict().repairable()).isEqualTo(3);
        assertThat(png.part("IHDR", "CRC").value()).endsWith("(wrong)");
        assertThat(png.repaired().bytes().toByteArray()).isEqualTo(good);
    }

    @Test
    void textTypedIntoAChunkIsRepairedOnlyWhenAskedFor() throws IOException {
        Inspection before = Inspection.of(png(IHDR, TEXT, IDAT, IEND));
        Range start = Range.at(before.part("tEXt", "Text").range().start());
        Inspection png = before.after(Edit.replace("Type", start, Snapshot.of(join("A very red "))));
        assertThat(png.findings()).singleElement().asString().contains("The length of tEXt is wrong");
        assertThat(png.structure().repairAll(Progress.NONE).changesNothing()).isTrue();
        Edit repair = png.structure().findings().get(0).repair().orElseThrow().edit();
        assertThat(png.after(repair).bytes().toByteArray())
                .isEqualTo(png(IHDR, chunk("tEXt", "Title\0A very red Dawn over the sea"), IDAT, IEND));
    }

    @Test
    void aCrcIsNotRoutinelyRepairedAfterATextModeTransfer() throws IOException {
        String file = new String(png(IHDR, chunk("tEXt", "a\0b\nc"), IDAT, IEND), ISO_8859_1);
        assertThat(Inspection.of(join(file.replace('\n', '\r'))).repaired().findings())
                .anyMatch(each -> each.contains("CRC of tEXt"));
    }

    @ParameterizedTest
    @CsvSource({
        "tEXt,Text,A longer déjà vu,Title: A longer déjà vu",
        "tEXt,Keyword,Name,Name: Café",
        "zTXt,Text,x,Comment: x",
        "iTXt,Text,日本,Author: 日本",
        "iTXt,Language,en-GB,Author: Ωμέγα",
        "gAMA,Gamma,0x186A0,gamma 1",
        "oFFs,X,-70,'-70, 4 pixels'"
    })
    void lengthAndCrcFollowAnEditedField(String type, String field, String typed, String summary) throws Exception {
        Inspection png = Inspection.of(richPng()).typed(typed, type, field);
        assertThat(png.findings()).isEmpty();
        assertThat(png.part(type).value()).isEqualTo(summary);
    }

    @ParameterizedTest
    @CsvSource({
        "tEXt,Text,Ω,ISO-8859-1",
        "tEXt,Keyword,'',1 to 79",
        "IHDR,Bit depth,256,0 to 255",
        "IHDR,Width,x,not a decimal digit",
        "gAMA,Type,gAM1,letters"
    })
    void aValueThatDoesNotFitIsRefused(String type, String field, String typed, String reason) {
        assertThatThrownBy(() -> Inspection.of(richPng()).typed(typed, type, field))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aTextThatTypingWouldChangeIsNotEditable() throws IOException {
        Inspection png = Inspection.of(png(IHDR, chunk("tEXt", "a\0b\r\nc"), IDAT, IEND));
        assertThat(png.part("tEXt", "Text").trait(Trait.Editable.class)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Café,tEXt", "Ωμέγα,iTXt"})
    void addedTextGoesBeforeThePixels(String text, String type) throws Exception {
        Inspection before = Inspection.of(png(IHDR, IDAT, IEND));
        Inspection png =
                before.after(PngEdits.addText(before.structure(), PngEdits.textChunk("Title", text), Progress.NONE));
        assertThat(png.findings()).isEmpty();
        assertThat(png.names()).containsExactly("Signature", "IHDR", type, "IDAT", "IEND");
        assertThat(png.part(type, "Text").value()).isEqualTo(text);
    }

    @Test
    void strippingTakesOnlyMetadata() throws IOException {
        Inspection before = Inspection.of(richPng());
        List<String> kept = new ArrayList<>(before.names());
        kept.removeAll(List.of("tEXt", "zTXt", "iTXt", "eXIf", "tIME"));
        assertThat(before.after(PngEdits.stripMetadata(before.structure(), Progress.NONE))
                        .names())
                .isEqualTo(kept);
    }

    @Test
    void dataIsOpenedInflatedAndAcrossChunks() throws Exception {
        Inspection rich = Inspection.of(richPng());
        assertThat(rich.payload("iCCP")).isEqualTo(join("profile"));
        assertThat(rich.payload("fdAT")).isEqualTo(ROWS);
        assertThat(rich.payload("gAMA")).isEqualTo(be(45455));
        byte[] zlib = deflate(ROWS);
        byte[] split = png(
                IHDR,
                chunk("IDAT", Arrays.copyOf(zlib, 3)),
                chunk("IDAT", Arrays.copyOfRange(zlib, 3, zlib.length)),
                IEND);
        assertThat(Inspection.of(split).payload("IDAT")).isEqualTo(ROWS);
    }

    @Test
    void thousandsOfWrongCrcsAreListedInPartAndRepairedInFull() throws IOException {
        byte[] wrong = TEXT.clone();
        wrong[wrong.length - 1]++;
        Inspection png = Inspection.of(png(IHDR, repeated(wrong, 20_000), IDAT, IEND));
        assertThat(png.structure().verdict().errors()).isEqualTo(20_000);
        assertThat(png.findings()).hasSize(101).last().asString().contains("19,900 more errors");
        Edit repair = png.structure().repairAll(Progress.NONE);
        assertThat(repair.replacements().size()).isLessThan(5000);
        assertThat(Arrays.mismatch(
                        repair.applyTo(png.bytes()).toByteArray(), png(IHDR, repeated(TEXT, 20_000), IDAT, IEND)))
                .isEqualTo(-1);
    }

    private static byte[] repeated(byte[] bytes, int count) {
        return join(new String(bytes, ISO_8859_1).repeat(count));
    }
}
