package dev.octavo.model.format;

import static dev.octavo.model.format.Specimens.IDAT;
import static dev.octavo.model.format.Specimens.IEND;
import static dev.octavo.model.format.Specimens.IHDR;
import static dev.octavo.model.format.Specimens.ROWS;
import static dev.octavo.model.format.Specimens.be;
import static dev.octavo.model.format.Specimens.chunk;
import static dev.octavo.model.format.Specimens.deflate;
import static dev.octavo.model.format.Specimens.frame;
import static dev.octavo.model.format.Specimens.header;
import static dev.octavo.model.format.Specimens.join;
import static dev.octavo.model.format.Specimens.png;
import static dev.octavo.model.format.Specimens.richPng;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.format.tree.Part;
import dev.octavo.model.format.tree.Preview;
import dev.octavo.model.format.tree.Structure;
import dev.octavo.model.format.tree.Trait;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PngTest {
    @Test
    void everyKnownChunkIsDecoded() throws IOException {
        Inspection png = Inspection.of(richPng()).assertSound();
        assertThat(png.findings()).isEmpty();
        assertThat(png.structure().title()).isEqualTo("Animated PNG image");
        assertThat(Inspection.list(png.structure().parts()).stream().map(part -> part.name() + " " + part.value()))
                .contains(
                        "IHDR 2 × 2, 8-bit palette",
                        "acTL 2 frames, looping",
                        "cICP BT.2020, PQ, full range",
                        "mDCV 0.005 cd/m² to 1000 cd/m²",
                        "cLLI peak 1000 cd/m², average 250 cd/m²",
                        "cHRM white at 0.3127, 0.329",
                        "gAMA gamma 0.45455",
                        "iCCP Screen",
                        "sBIT 5, 6, 5 bits",
                        "PLTE 5 colours",
                        "tRNS alpha for 2 entries",
                        "bKGD palette entry 4",
                        "hIST 5 entries",
                        "sPLT Few, 1 colour",
                        "pHYs 72 dpi",
                        "oFFs -3, 4 pixels",
                        "pCAL Heat, linear",
                        "sCAL 0.5 × .25 metres",
                        "sTER diverging-fuse",
                        "eXIf Exif, Box",
                        "tIME 2024-02-29 23:59:60 UTC",
                        "gIFg delay 0.25 s",
                        "gIFx NETSCAPE",
                        "gIFt Hi",
                        "tEXt Title: Café",
                        "zTXt Comment: squeezed",
                        "iTXt Author: Ωμέγα",
                        "fcTL 2 × 2 at 0, 0 for 100 ms");
        assertThat(png.part("PLTE").trait(Trait.Swatches.class).orElseThrow().colours())
                .containsExactly(0, 0, 0, 0, 0xff8000);
    }

    @Test
    void theLettersOfAnUnknownTypeAreExplained() throws IOException {
        Part part = Inspection.of(png(IHDR, chunk("prIV", 1), IDAT, IEND)).part("prIV");
        assertThat(part.trait(Trait.Explanation.class).orElseThrow().notes())
                .extracting(note -> note.mark() + " " + note.meaning().split("[: ]", 2)[0])
                .containsExactly("p ancillary", "r private", "I reserved", "V unsafe");
    }

    static Stream<Object[]> brokenRules() {
        byte[] gamma = chunk("gAMA", be(1));
        byte[] indexed = header(2, 2, 8, 3);
        byte[] palette = chunk("PLTE", new byte[15]);
        byte[] twoFrames = chunk("acTL", be(2, 0));
        byte[] rows = deflate(ROWS);
        return Stream.of(
                rule("error: IHDR must be the first", gamma, IHDR, IDAT, IEND),
                rule("error: There is more than one IHDR", IHDR, IHDR, IDAT, IEND),
                rule("error: Width must be", header(0, 2, 8, 0), IDAT, IEND),
                rule("error: Bit depth 4 is not allowed with colour type 2", header(2, 2, 4, 2), IDAT, IEND),
                rule("error: There is no IEND", IHDR, IDAT),
                rule("error: There is no PLTE", indexed, IDAT, IEND),
                rule("error: PLTE must come before IDAT", indexed, IDAT, palette, IEND),
                rule("error: PLTE is longer than its fields", indexed, chunk("PLTE", new byte[16]), IDAT, IEND),
                rule("error: The IDAT chunks must follow", IHDR, IDAT, chunk("tEXt", "a\0"), chunk("IDAT"), IEND),
                rule("error: ABCD is critical", IHDR, chunk("ABCD"), IDAT, IEND),
                rule("error: IDAT inflates to too few bytes. IHDR implies 9", header(2, 3, 8, 0), IDAT, IEND),
                rule("error: The pixels in IDAT cannot be inflated", IHDR, chunk("IDAT", "junk"), IEND),
                rule(
                        "error: A row in IDAT has an unknown filter",
                        IHDR,
                        chunk("IDAT", deflate(join(0, 1, 2, 5, 3, 4))),
                        IEND),
                rule("error: acTL has the wrong number", IHDR, twoFrames, frame(0, 2, 0), IDAT, IEND),
                rule("error: The frame has no data", IHDR, twoFrames, frame(0, 2, 0), IDAT, frame(1, 2, 0), IEND),
                rule(
                        "error: The sequence number of fdAT",
                        IHDR,
                        twoFrames,
                        frame(0, 2, 0),
                        IDAT,
                        frame(1, 2, 0),
                        chunk("fdAT", be(3), rows),
                        IEND),
                rule(
                        "error: The frame reaches outside",
                        IHDR,
                        twoFrames,
                        frame(0, 2, 0),
                        IDAT,
                        frame(1, 2, 1),
                        chunk("fdAT", be(2), rows),
                        IEND),
                rule("warning: IDAT inflates to too many", header(2, 1, 8, 0), IDAT, IEND),
                rule("warning: IDAT goes on after", IHDR, chunk("IDAT", rows, 0), IEND),
                rule("warning: There is more than one gAMA", IHDR, gamma, gamma, IDAT, IEND),
                rule("warning: gAMA must come before IDAT", IHDR, IDAT, gamma, IEND),
                rule("warning: gAMA must come before PLTE", indexed, palette, gamma, IDAT, IEND),
                rule("warning: gAMA is too short", IHDR, chunk("gAMA", 1), IDAT, IEND),
                rule("warning: PLTE is not allowed in a grey", IHDR, palette, IDAT, IEND),
                rule("warning: tRNS has more entries", indexed, palette, chunk("tRNS", new byte[6]), IDAT, IEND),
                rule("warning: tRNS must come after PLTE", indexed, chunk("tRNS"), palette, IDAT, IEND),
                rule("warning: tRNS is not allowed", header(1, 2, 8, 4), chunk("tRNS", 0, 0), IDAT, IEND),
                rule("warning: The third letter of abcd", IHDR, chunk("abcd"), IDAT, IEND),
                rule("warning: A keyword must be", IHDR, chunk("tEXt", " a\0b"), IDAT, IEND),
                rule("warning: The compressed data is damaged", IHDR, chunk("zTXt", "a\0\0junk"), IDAT, IEND),
                rule(
                        "warning: The data inflates to more than the limit of 16 MiB",
                        IHDR,
                        chunk("zTXt", "a\0\0", deflate(join("x".repeat(17 << 20)))),
                        IDAT,
                        IEND),
                rule("warning: There is data after IEND", IHDR, IDAT, IEND, "more"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("brokenRules")
    void aBrokenRuleIsTheOnlyFinding(String finding, byte[] file) throws IOException {
        assertThat(Inspection.of(file).assertSound().findings())
                .singleElement()
                .asString()
                .startsWith(finding);
    }

    @ParameterizedTest
    @CsvSource({"'\\r\\n','\\n',CRLF to LF", "'\\n','\\r\\n',LF to CRLF", "'\\n','\\r',LF to CR", "'\\r','\\n',CR to LF"
    })
    void convertedLineEndsAreNamed(String from, String to, String name) throws IOException {
        String file = new String(png(IHDR, IDAT, IEND), ISO_8859_1);
        Inspection png = Inspection.of(join(file.replace(from.translateEscapes(), to.translateEscapes())));
        assertThat(png.findings().get(0)).contains("line ends were converted (" + name + ")");
        assertThat(png.names()).containsExactly("Signature", "IHDR", "IDAT", "IEND");
        assertThat(png.repaired().bytes().toByteArray()).startsWith(png(IHDR));
    }

    @Test
    void chunksAreFoundAgainAfterDamage() throws IOException {
        Inspection png = Inspection.of(png(IHDR, "\0\1 not a chunk", IDAT, IEND));
        assertThat(png.names()).containsExactly("Signature", "IHDR", "Unreadable", "IDAT", "IEND");
        assertThat(png.findings()).hasSize(1);
    }

    @Test
    void aPngInsideAnotherFileHasThatFilesOffsetsAndNoTrailingData() throws IOException {
        Snapshot outer = Snapshot.of(join("before", png(IHDR, IDAT, IEND), "after"));
        Structure inner =
                Formats.read(outer, new Range(6, outer.size()), Progress.NONE).orElseThrow();
        assertThat(inner.findings()).isEmpty();
        assertThat(new Inspection(outer, inner).part("IHDR", "Width").range()).isEqualTo(Range.ofLength(6 + 16, 4));
        assertThat(inner.parts().indexAt(outer.size() - 1)).isNegative();
    }

    @Test
    void thePreviewSaysWhyItIsMissingOrIncomplete() throws IOException {
        assertThat(Inspection.of(png(header(9000, 9000, 8, 0), IDAT, IEND)).preview(8))
                .isInstanceOfSatisfying(
                        Preview.None.class, none -> assertThat(none.reason()).contains("64 megapixels"));
        assertThat(Inspection.of(png(header(2, 3, 8, 0), IDAT, IEND)).preview(8))
                .isInstanceOfSatisfying(
                        Preview.Picture.class,
                        picture -> assertThat(picture.flaw()).contains("Only some"));
    }

    @Test
    void aLargeImageIsAveragedIntoItsPreview() throws IOException {
        byte[] file = png(
                header(64, 32, 8, 0),
                chunk("IDAT", deflate(join(("\0" + "\0".repeat(32) + "\377".repeat(32)).repeat(32)))),
                IEND);
        Preview.Picture picture = (Preview.Picture) Inspection.of(file).preview(2);
        assertThat(picture.pixels().array()).containsExactly(0xff000000, 0xffffffff);
    }

    @Test
    void aFieldTakesANumberInEveryWayThatAnOffsetIsWritten() throws Exception {
        Inspection png = Inspection.of(Specimens.richPng());
        for (String typed : List.of("1024", " 0x400 ", "#x400", "400h")) {
            assertThat(png.typed(typed, "IHDR", "Width").part("IHDR", "Width").value())
                    .isEqualTo(png.typed("1024", "IHDR", "Width")
                            .part("IHDR", "Width")
                            .value())
                    .contains("024");
        }
    }

    private static Object[] rule(String finding, Object... chunks) {
        return new Object[] {finding, png(chunks)};
    }
}
