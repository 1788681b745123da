package dev.octavo.model.format;

import static dev.octavo.model.format.Specimens.avi;
import static dev.octavo.model.format.Specimens.image;
import static dev.octavo.model.format.Specimens.join;
import static dev.octavo.model.format.Specimens.riff;
import static dev.octavo.model.format.Specimens.wav;
import static dev.octavo.model.format.Specimens.webp;
import static dev.octavo.model.format.Specimens.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.CountingSource;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.format.tree.Outline;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherFormatsTest {
    @Test
    void aZipShowsItsEntriesDirectoryAndComment() throws Exception {
        Inspection zip = Inspection.of(zip("é.txt", "META-INF/MANIFEST.MF")).assertSound();
        assertThat(zip.findings()).isEmpty();
        assertThat(zip.structure().title()).isEqualTo("JAR archive");
        assertThat(zip.names()).containsExactly("é.txt", "META-INF/MANIFEST.MF", "Central directory", "End record");
        assertThat(zip.part("é.txt", "Descriptor", "Size").value()).isEqualTo("18");
        assertThat(zip.part("Central directory", "é.txt", "Modified").value()).isEqualTo("2024-02-29 12:30:08");
        assertThat(zip.part("End record", "Comment").value()).isEqualTo("Packed");
        assertThat(zip.payload("é.txt")).asString(UTF_8).isEqualTo("é.txt".repeat(3));
    }

    @Test
    void marksInLeadingDataAreNotTakenForEntries() throws IOException {
        Inspection zip = Inspection.of(join("#!/bin/sh PK\3\4 stub", zip("a")));
        assertThat(zip.findings()).isEmpty();
        assertThat(zip.names()).containsExactly("Leading data", "a", "Central directory", "End record");
    }

    @Test
    void anArchiveIsFoundWithDataOnBothSides() throws IOException {
        assertThat(Inspection.of(join("before", zip("a"), "after")).names())
                .containsExactly("Leading data", "a", "Central directory", "End record", "Trailing data");
    }

    @Test
    void anArchiveWithMoreEntriesThanSixteenBitsHoldIsZip64() throws IOException {
        Inspection zip = Inspection.of(
                zip(IntStream.range(0, 65_536).mapToObj(Integer::toString).toArray(String[]::new)));
        Outline parts = zip.structure().parts();
        assertThat(zip.findings()).isEmpty();
        assertThat(parts.get(65_536).parts().size()).isEqualTo(65_536);
        assertThat(parts.get(65_537).name()).isEqualTo("ZIP64 end record");
    }

    @ParameterizedTest
    @CsvSource({
        "a,Descriptor,CRC,The CRC of an entry does not match",
        "a,Descriptor,Size,An entry is damaged",
        "Central directory,a,Header offset,points to no local header",
        "Central directory,a,Method,disagrees with its local header"
    })
    void aWrongNumberInAZipIsAnError(String part, String inner, String field, String finding) throws Exception {
        assertThat(Inspection.of(zip("a")).typed("7", part, inner, field).findings())
                .singleElement()
                .asString()
                .startsWith("error")
                .contains(finding);
    }

    @Test
    void aZipThatHasLostItsDirectoryStillShowsItsEntries() throws IOException {
        Inspection whole = Inspection.of(zip("a", "b"));
        Inspection cut =
                Inspection.of(whole.bytes().slice(0, whole.part("b").range().end()));
        assertThat(cut.names()).containsExactly("a", "b");
        assertThat(cut.findings()).singleElement().asString().contains("ends without an end of central directory");
    }

    @Test
    void aGifShowsItsBlocks() throws IOException {
        byte[] file = image("gif");
        Inspection gif = Inspection.of(join(Arrays.copyOf(file, file.length - 1), "!\376\2Hi\1!\0;"))
                .assertSound();
        assertThat(gif.findings()).isEmpty();
        assertThat(gif.names())
                .containsSubsequence("Signature", "Screen", "Colour table", "Image", "Comment", "Trailer");
        assertThat(gif.part("Image").value()).isEqualTo("5 × 3 at 0, 0");
        assertThat(gif.part("Comment").value()).isEqualTo("Hi!");
    }

    @Test
    void aJpegShowsItsSegments() throws IOException {
        Inspection jpeg = Inspection.of(image("jpeg")).assertSound();
        assertThat(jpeg.findings()).isEmpty();
        assertThat(jpeg.names()).containsSubsequence("SOI", "APP0", "DQT", "SOF0", "DHT", "SOS", "Scan data", "EOI");
        assertThat(jpeg.part("SOF0").value()).isEqualTo("5 × 3, 8-bit, baseline");
    }

    @Test
    void riffFormsShowTheirChunksAndLists() throws IOException {
        assertThat(Inspection.of(wav()).part("fmt").value()).isEqualTo("16-bit PCM, 44,100 Hz, 2 channels");
        assertThat(Inspection.of(wav()).part("LIST", "INAM").value()).isEqualTo("Tune");
        assertThat(Inspection.of(avi()).structure().facts()).startsWith("16 × 9, 2 frames");
        assertThat(Inspection.of(avi()).part("LIST", "LIST", "strh").value()).isEqualTo("vids MJPG");
        assertThat(Inspection.of(webp()).part("ANMF", "VP8L").value()).isEqualTo("1 × 1, lossless");
        assertThat(Inspection.of(riff("RIFF", "WAVE", riff("data"))).findings())
                .containsExactly("error: There is no fmt chunk.");
    }

    @Test
    void listsAreReadOnlyToTheLimitOfNesting() throws IOException {
        byte[] nested = riff("JUNK");
        for (int i = 0; i < 2000; i++) {
            nested = riff("LIST", "deep", nested);
        }
        assertThat(Inspection.of(riff("RIFF", "TEST", nested)).assertSound().findings())
                .singleElement()
                .asString()
                .contains("256 deep");
    }

    @ParameterizedTest
    @CsvSource({
        "7f454c46,ELF",
        "255044462d,PDF",
        "1f8b08,gzip",
        "cafebabe0000003d,Java class",
        "cafebabe00000002,Mach-O",
        "4d5a,PE"
    })
    void otherSignaturesAreNamed(String hex, String name) throws IOException {
        Snapshot bytes = Snapshot.of(HexFormat.of().parseHex(hex));
        assertThat(Formats.read(bytes, bytes.range(), Progress.NONE)).isEmpty();
        assertThat(Signatures.name(bytes, bytes.range()).orElseThrow()).contains(name);
    }

    @Test
    void theDirectorySparesTheSearchForADescriptor() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setLevel(Deflater.NO_COMPRESSION);
            out.putNextEntry(new ZipEntry("big"));
            out.write(new byte[4 << 20]);
        }
        CountingSource source = new CountingSource(Snapshot.of(bytes.toByteArray()));
        Inspection zip = Inspection.of(Snapshot.of(source));
        assertThat(source.bytesRead().get()).as("once, for the CRC").isLessThan(5 << 20);
        assertThat(zip.findings()).isEmpty();
        assertThat(zip.typed("5000", "Central directory", "big", "Stored size").names())
                .isEqualTo(zip.names());
    }
}
