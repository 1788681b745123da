package dev.octavo.model.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.octavo.model.format.tree.Preview;
import dev.octavo.model.literal.Tools;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that other people wrote, from the folder that the system property {@code octavo.corpus} names. */
class CorpusTest {
    private static final Pattern PNGCHECK_CHUNK = Pattern.compile("chunk (\\w{4}) at offset 0x(\\w+), length (\\d+)");

    @TempDir
    private Path folder;

    private Path corpus;

    @BeforeEach
    void findCorpus() {
        String name = System.getProperty("octavo.corpus", "");
        assumeFalse(name.isEmpty(), "octavo.corpus is not set");
        corpus = Path.of(name).toAbsolutePath();
    }

    @Test
    void theValidFilesOfPngSuiteHaveNoFindings() throws IOException {
        for (Path file : validPngs()) {
            assertThat(inspect(file).assertSound().findings()).as("%s", file).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "xs1n0g01,signature is wrong. Byte 1",
        "xs2n0g01,signature is wrong. Byte 2",
        "xs4n0g01,signature is wrong. Byte 4",
        "xs7n0g01,signature is wrong. Byte 7",
        "xcrn0g04,converted (LF to CR)",
        "xlfn0g04,converted (CR to LF)",
        "xhdn0g08,CRC of IHDR",
        "xcsn0g01,CRC of IDAT",
        "xc1n0g08,Colour type 1",
        "xc9n2c08,Colour type 9",
        "xd0n2c08,Bit depth 0",
        "xd3n2c08,Bit depth 3",
        "xd9n2c08,Bit depth 99",
        "xdtn0g01,no IDAT"
    })
    void theFirstFindingOfADamagedFileNamesItsDefect(String name, String defect) throws IOException {
        assertThat(suite(name).assertSound().findings().get(0))
                .startsWith("error")
                .contains(defect);
    }

    @Test
    void chunkListsAgreeWithPngcheck() throws Exception {
        List<String> command = new ArrayList<>(List.of("pngcheck", "-v"));
        List<String> ours = new ArrayList<>();
        for (Path file : validPngs()) {
            // pngcheck gives up on the year 1970.
            if (!file.endsWith("cm7n0g04.png")) {
                command.add(file.toString());
                Inspection.list(inspect(file).structure().parts()).stream()
                        .skip(1)
                        .forEach(part ->
                                ours.add(part.name() + " " + (part.range().start() + 4) + " "
                                        + (part.range().length() - 12)));
            }
        }
        String report = new String(new Tools(folder).run(command.toArray(String[]::new)), ISO_8859_1);
        assertThat(PNGCHECK_CHUNK
                        .matcher(report)
                        .results()
                        .map(each -> each.group(1) + " " + Long.parseLong(each.group(2), 16) + " " + each.group(3)))
                .isEqualTo(ours);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xcsn0g01", "xhdn0g08", "xs1n0g01", "xs7n0g01", "xcrn0g04"})
    void pngcheckAcceptsWhatWasRepaired(String name) throws Exception {
        Files.write(
                folder.resolve("repaired.png"), suite(name).repaired().bytes().toByteArray());
        assertThat(new Tools(folder).run("pngcheck", "repaired.png"))
                .asString(ISO_8859_1)
                .startsWith("OK");
    }

    @Test
    void previewsAgreeWithImageIo() throws IOException {
        for (Path file : validPngs()) {
            BufferedImage expected = ImageIO.read(file.toFile());
            Preview.Picture picture = (Preview.Picture) inspect(file).preview(64);
            for (int i = 0; i < expected.getWidth() * expected.getHeight(); i++) {
                int ours = picture.pixels().get(i);
                int theirs = argb(expected, i % expected.getWidth(), i / expected.getWidth());
                // ImageIO misses the transparent grey of images with fewer than 8 bits.
                if (ours != theirs && !(ours == 0 && (theirs >>> 24 == 0 || file.endsWith("tbbn0g04.png")))) {
                    throw new AssertionError(file + " differs at pixel " + i);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "apng.png,Animated PNG image,fdAT,",
        "png-itxt.png,PNG image,iTXt,",
        "png-iccp.png,PNG image,iCCP,",
        "png-cicp.png,PNG image,cICP,",
        "png-apple-cgbi.png,Apple CgBI PNG image,CgBI,",
        "png-trailing-byte.png,PNG image,Trailing data,warning: There is data after IEND",
        "png-many-chunks.png,PNG image,mDCV,warning: eXIf must come before IDAT",
        "gif87a.gif,GIF 87a image,Image,",
        "gif89a-animated.gif,GIF 89a image,Application,",
        "jpeg-exif.jpg,JPEG image,APP1,",
        "webp-simple.webp,WebP image,VP8,",
        "webp-extended.webp,WebP image,ICCP,",
        "zip64.zip,ZIP archive,ZIP64 locator,",
        "zip-descriptor-encrypted.zip,ZIP archive,a.txt,",
        "zip-prefixed-empty.zip,ZIP archive,Leading data,"
    })
    void theOtherFilesReadRight(String name, String title, String part, String finding) throws IOException {
        Inspection file = inspect(corpus.resolve("files").resolve(name)).assertSound();
        assertThat(file.structure().title()).isEqualTo(title);
        assertThat(file.names()).contains(part).doesNotContain("Unreadable");
        assertThat(file.findings()).hasSize(finding == null ? 0 : 1).allMatch(each -> each.startsWith(finding));
    }

    /** For grey images {@code getRGB} would apply a gamma. */
    private static int argb(BufferedImage image, int x, int y) {
        if (image.getColorModel().getNumColorComponents() == 3) {
            return image.getRGB(x, y);
        }
        int[] samples = image.getRaster().getPixel(x, y, (int[]) null);
        double scale = 255.0 / ((1 << image.getColorModel().getComponentSize(0)) - 1);
        int alpha = samples.length > 1 ? (int) Math.round(samples[1] * scale) : 255;
        return alpha << 24 | ((int) Math.round(samples[0] * scale) * 0x10101);
    }

    private List<Path> validPngs() throws IOException {
        try (Stream<Path> files = Files.list(corpus.resolve("pngsuite"))) {
            List<Path> valid = files.filter(
                            file -> file.getFileName().toString().matches("[^x].*\\.png"))
                    .sorted()
                    .toList();
            assertThat(valid).hasSize(161);
            return valid;
        }
    }

    private Inspection suite(String name) throws IOException {
        return inspect(corpus.resolve("pngsuite").resolve(name + ".png"));
    }

    private static Inspection inspect(Path file) throws IOException {
        return Inspection.of(Files.readAllBytes(file));
    }
}
