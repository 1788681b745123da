package dev.octavo.model.region;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.octavo.model.bytes.Bytestring;
import dev.octavo.model.bytes.Encoding;
import dev.octavo.model.bytes.Grammar;
import dev.octavo.model.document.CountingSource;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.ByteSet;
import dev.octavo.model.input.InputException;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConversionTest {
    private final Random random = new Random(7);

    /** Short lengths, and those round the borders of chunks. */
    static IntStream lengths() {
        return IntStream.of(0, 1, 2, 3, 16, 17, Chunks.SIZE - 1, Chunks.SIZE, Chunks.SIZE + 1, 2 * Chunks.SIZE + 16);
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void xorReverseAndSwapAgreeWithTheirDefinitions(int length) throws IOException {
        Bytestring bytes = Sample.bytes(random, length, 256);
        Bytestring key = Sample.bytes(random, 3, 256);
        Sample sample = Sample.around(random, bytes);
        sample.becomes(new Xor(key), tabulate(length, i -> bytes.get(i) ^ key.get(i % 3)));
        sample.becomes(new Reverse(), tabulate(length, i -> bytes.get(length - 1 - i)));
        for (int width : SwapOrder.WIDTHS) {
            if (length % width == 0) {
                sample.becomes(new SwapOrder(width), tabulate(length, i -> bytes.get(i ^ (width - 1))));
            } else {
                assertThatThrownBy(() -> sample.edit(new SwapOrder(width)))
                        .hasMessageContaining("multiple of " + width);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void encodingAgreesWithTheLibraryAndDecodingUndoesIt(int length) throws IOException {
        Bytestring bytes = Sample.bytes(random, length, 256);
        for (Armor armor : Armor.values()) {
            Bytestring text = Bytestring.from(armor.codec().encode(bytes));
            Sample.around(random, bytes).becomes(new Encode(armor), text);
            Sample.around(random, text).becomes(new Decode(armor), bytes);
        }
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void transcodingAgreesWithTheLibrary(int length) throws IOException {
        int[] characters = {'a', 0xe9, 0x20ac, 0x1f600};
        String text =
                new String(random.ints(length, 0, 4).map(i -> characters[i]).toArray(), 0, length);
        Sample.around(random, Encoding.UTF_8.encode(text))
                .becomes(new Transcode(Encoding.UTF_8, Encoding.UTF_16LE), Encoding.UTF_16LE.encode(text));
    }

    @Test
    void textToDecodeMayBeSpacedAndWrapped() throws IOException {
        Sample.text("41 42\r\n43\n").becomes(new Decode(Armor.HEX), Bytestring.from("ABC"));
        Sample.text("QU\nJD\n").becomes(new Decode(Armor.BASE64), Bytestring.from("ABC"));
    }

    @Test
    void aFaultIsPlacedInTheFileAndNotInTheRange() {
        Snapshot file = Snapshot.of("....4142\377!".getBytes(ISO_8859_1));
        List<Operation> readers = List.of(
                new Decode(Armor.HEX), new Decode(Armor.BASE64), new Transcode(Encoding.UTF_8, Encoding.UTF_16));
        for (Operation reader : readers) {
            assertThatThrownBy(() -> reader.edit(file, new Range(4, 10), Progress.NONE))
                    .isInstanceOf(InputException.class)
                    .hasMessageEndingWith("(at offset 0x8)");
        }
    }

    @Test
    void aPreviewOfAHugeRangeReadsOnlyItsStart() throws IOException {
        CountingSource source = CountingSource.ofZeros(1L << 40);
        Snapshot file = Snapshot.of(source);
        Preview hex = new Encode(Armor.HEX).preview(file, file.range(), Progress.NONE);
        assertThat(hex.length()).hasValue(1L << 41);
        assertThat(hex.notation(12)).isEqualTo("#u8\"000000…\"");
        Preview text = new Transcode(Encoding.UTF_8, Encoding.UTF_32).preview(file, file.range(), Progress.NONE);
        assertThat(text.lengthText()).isEqualTo("over 1 MiB");
        assertThat(source.bytesRead().get()).isLessThan(2L * Preview.MOST_MADE);
    }

    @Test
    void aLongPreviewShowsBothEndsAndBreaksNoEscape() throws IOException {
        Preview preview = Preview.of(Snapshot.of("abc\0defghi\nz".getBytes(US_ASCII)));
        assertThat(preview.notation(22)).isEqualTo("#u8\"abc\\x00;defghi\\nz\"");
        assertThat(preview.notation(16)).isEqualTo("#u8\"abc…fghi\\nz\"");
    }

    @Test
    void everyLongOperationCanBeCancelled() {
        Snapshot file = Snapshot.of(CountingSource.ofZeros(1L << 40));
        Progress impatient = (done, total) -> {
            if (done > 0) {
                throw new CancellationException();
            }
        };
        Bytestring one = Bytestring.of(1);
        List<Operation> operations = List.of(
                new Xor(one),
                new Reverse(),
                new SwapOrder(2),
                new Encode(Armor.BASE64),
                new Transcode(Encoding.UTF_8, Encoding.UTF_16),
                new Trim(Side.RIGHT, ByteSet.parse("zero")),
                new Rejoin(new Split(one, Grammar.INFIX), new Join(one, Grammar.INFIX)),
                new Rejoin(new Split(Bytestring.of(0), Grammar.INFIX), new Join(one, Grammar.INFIX)));
        for (Operation operation : operations) {
            assertThatThrownBy(() -> operation.edit(file, file.range(), impatient))
                    .isInstanceOf(CancellationException.class);
        }
    }

    private static Bytestring tabulate(int length, IntUnaryOperator value) {
        return Bytestring.of(IntStream.range(0, length).map(value).toArray());
    }
}
