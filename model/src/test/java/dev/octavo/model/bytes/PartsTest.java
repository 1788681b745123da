package dev.octavo.model.bytes;

import static dev.octavo.model.bytes.Fixtures.assertRefused;
import static dev.octavo.model.bytes.Fixtures.hex;
import static dev.octavo.model.bytes.Fixtures.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class PartsTest {
    @Test
    void everyKindOfPartGivesTheSameBytesEveryWay() throws IOException {
        Parts parts = Parts.of(
                "",
                1,
                2L,
                (short) 3,
                BigInteger.TEN,
                (byte) -1,
                'a',
                CharBuffer.wrap("bc"),
                hex(""),
                new byte[] {-2},
                hex("80"),
                "");
        Bytestring expected = hex("0102030aff616263fe80");
        OutputPort port = OutputPort.forBytes();
        parts.writeTo(port);
        assertThat(port.bytes()).isEqualTo(expected);
        assertThat(parts.toBytestring()).isEqualTo(expected);
        assertThat(parts.iterator()).toIterable().containsExactlyElementsOf(expected.toList());
    }

    @Test
    void aBadPartIsRefusedByItsIndexBeforeAnyByteCanBeHad() {
        for (Object bad :
                Arrays.asList(256, -1, 1L << 32, BigInteger.ONE.shiftLeft(64), 1.0, '\u0080', "aé", List.of(1), null)) {
            assertThat(refusal(() -> Parts.of("ok", bad)).position()).isEqualTo(1);
        }
    }

    @Test
    void partsTooLongForAnyArrayAreStillIteratedAndWritten() throws IOException {
        Bytestring mebibyte = Bytestring.filled(1 << 20, 7);
        Parts parts = Parts.ofList(Collections.nCopies(5000, mebibyte));
        long[] written = {0};
        parts.writeTo(new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int from, int length) {
                written[0] += length;
            }
        });
        assertThat(written[0]).isEqualTo(5000L << 20);
        assertThat(parts.iterator().nextInt()).isEqualTo(7);
    }

    @Test
    void longTextIsWrittenWhole() throws IOException {
        OutputPort port = OutputPort.forString();
        Parts.of("abc".repeat(9000)).writeTo(port);
        assertThat(port.text()).isEqualTo("abc".repeat(9000));
    }

    @Test
    void aStringPortGetsNothingIfAnyPartHasNul() throws IOException {
        OutputPort port = OutputPort.forString();
        assertRefused(2, "NUL", () -> Parts.of("ab", 0).writeTo(port));
        assertThat(port.text()).isEmpty();
    }

    @Test
    void theIteratorEnds() {
        assertThatThrownBy(Parts.of("").iterator()::nextInt).isInstanceOf(NoSuchElementException.class);
    }
}
