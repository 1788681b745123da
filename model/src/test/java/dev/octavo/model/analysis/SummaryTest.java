package dev.octavo.model.analysis;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.octavo.model.document.CountingSource;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SummaryTest {
    @Test
    void theChecksumsOfAbcAreThePublishedOnes() throws IOException {
        assertThat(abc().checksums().values())
                .containsExactly(
                        "352441c2",
                        "024d0127",
                        "900150983cd24fb0d6963f7d28e17f72",
                        "a9993e364706816aba3e25717850c26c9cd0d89d",
                        "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
                        "ddaf35a193617abacc417349ae20413112e6fa4e89a97ea20a9eeee64b55d39a"
                                + "2192992a274fc1a836ba3c23a3feebbd454d4423643ce80e2a9ac94fa54ca49f");
    }

    @Test
    void oneReadingInChunksAgreesWithTheWholeArray() throws IOException {
        byte[] bytes = new byte[700_001];
        new Random(1).nextBytes(bytes);
        CountingSource source = new CountingSource(Snapshot.of(bytes));
        Summary summary = Summary.of(Snapshot.of(source), Progress.NONE);

        assertThat(source.bytesRead().get()).isEqualTo(bytes.length);
        for (Checksum each : Checksum.values()) {
            assertThat(summary.checksums()).containsEntry(each, each.of(bytes));
        }
        for (int value : new int[] {0, 0x7f, 0x80, 0xff}) {
            assertThat(summary.histogram().count(value))
                    .isEqualTo(IntStream.range(0, bytes.length)
                            .filter(i -> bytes[i] == (byte) value)
                            .count());
        }
    }

    @Test
    void aPastedChecksumIsRecognisedAsToolsPrintIt() throws IOException {
        Summary summary = abc();
        assertThat(summary.match(" 0x352441C2\n")).contains(Checksum.CRC_32);
        assertThat(summary.match("02:4D:01:27")).contains(Checksum.ADLER_32);
        assertThat(summary.match("900150983cd24fb0d6963f7d28e17f72  abc.txt")).contains(Checksum.MD5);
        assertThat(summary.match("SHA1 (abc) = a9993e364706816aba3e25717850c26c9cd0d89d"))
                .contains(Checksum.SHA_1);
        assertThat(summary.match("352441c")).isEmpty();
        assertThat(summary.match("352441c20")).isEmpty();
        assertThat(summary.match("")).isEmpty();
    }

    @Test
    void theHistogramKnowsItsShape() throws IOException {
        Histogram histogram =
                Summary.of(Snapshot.of(new byte[] {7, 9, 9, -1}), Progress.NONE).histogram();
        assertThat(histogram.commonest()).isEqualTo(9);
        assertThat(histogram.distinct()).isEqualTo(3);
        assertThat(histogram.entropy()).isCloseTo(1.5, within(1e-9));
    }

    private static Summary abc() throws IOException {
        return Summary.of(Snapshot.of("abc".getBytes(US_ASCII)), Progress.NONE);
    }
}
