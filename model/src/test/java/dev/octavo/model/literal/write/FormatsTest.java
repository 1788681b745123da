package dev.octavo.model.literal.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.Samples;
import dev.octavo.model.literal.read.Reading;
import dev.octavo.model.literal.read.Readings;
import dev.octavo.model.literal.read.Syntax;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FormatsTest {
    static List<Format> formats() {
        return Formats.ALL;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            u8         | #u8"\\x89;PNG\\r\\n"
            u8-list    | #u8(137 80 78 71 13 10)
            bytestring | (bytestring #x89 "PNG" #x0d #x0a)
            hex        | 89504e470d0a
            hex-spaced | 89 50 4e 47 0d 0a
            base64     | iVBORw0K
            base64url  | iVBORw0K
            c-array    | {0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a}
            c-string   | "\\x89PNG\\r\\n"
            java       | new byte[] {(byte) 0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a}
            python     | b"\\x89PNG\\r\\n"
            rust       | b"\\x89PNG\\r\\n"
            go         | []byte{0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a}
            csharp     | new byte[] { 0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a }
            js         | new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a])
            json       | [137, 80, 78, 71, 13, 10]
            xxd        | 00000000: 8950 4e47 0d0a                           .PNG..
            """)
    void eachFormatIsWhatAProgrammerWouldWrite(String id, String expected) throws IOException {
        assertThat(text(id, "89 50 4e 47 0d 0a", Format.ONE_LINE)).isEqualTo(expected);
        assertThat(text(id, "89 50 4e 47 0d 0a", 80)).isEqualTo(expected);
    }

    @Test
    void aCStringNeitherSwallowsTheNextCharacterNorFormsATrigraph() throws IOException {
        assertThat(text("c-string", "0a 63", 0)).isEqualTo("\"\\nc\"");
        assertThat(text("c-string", "00 31", 0)).isEqualTo("\"\\x00\" \"1\"");
        assertThat(text("c-string", "3f 3f 28", 0)).isEqualTo("\"?\\?(\"");
    }

    @Test
    void aWrappedListHasItsBracketsOnLinesOfTheirOwn() throws IOException {
        assertThat(text("go", "01 02 03", 14)).isEqualTo("[]byte{\n\t0x01, 0x02,\n\t0x03,\n}");
    }

    @ParameterizedTest
    @MethodSource("formats")
    void linesKeepWithinTheWidth(Format format) throws IOException {
        for (int width = 70; width < 78; width++) {
            int most = width;
            assertThat(format.text(Snapshot.of(Samples.awkward()), width).lines())
                    .allMatch(line -> line.length() <= most);
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void whatIsWrittenIsReadBackByNameAndByDetection(Format format) throws Exception {
        List<byte[]> cases =
                new ArrayList<>(List.of(new byte[0], Samples.allValues(), Samples.awkward(), Samples.random(70_000)));
        IntStream.range(20, 50).mapToObj(Samples::random).forEach(cases::add);
        for (byte[] bytes : cases) {
            for (int width : new int[] {Format.ONE_LINE, bytes.length % 2 == 0 ? 80 : 1}) {
                String text = format.text(Snapshot.of(bytes), width);
                assertThat(format.syntax().read(text, Progress.NONE).bytes().toByteArray())
                        .isEqualTo(bytes);
                List<Reading> readings = Readings.detect(text, Progress.NONE);
                assertThat(readings).as("%.200s", text).hasSize(1);
                assertThat(readings.get(0).bytes().toByteArray())
                        .as("%.200s", text)
                        .isEqualTo(bytes);
            }
        }
    }

    @Test
    void paddedBase64IsNeverTakenForHexOrAComment() throws Exception {
        Random random = new Random(7);
        String digits = "//++0xAaFfh19";
        for (int round = 0; round < 2000; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(6, 0, digits.length()).forEach(index -> text.append(digits.charAt(index)));
            String padded = text + "A=";
            assertThat(Readings.detect(padded, Progress.NONE))
                    .as(padded)
                    .extracting(Reading::syntax)
                    .containsExactly(Syntax.BASE64);
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void writingAnExabyteStreamsAndCanBeCancelled(Format format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Progress impatient = (done, total) -> {
            if (out.size() > 0 && done > 0) {
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> format.write(Snapshot.repeat(new byte[] {1}, 1L << 60), 80, out, impatient))
                .isInstanceOf(CancellationException.class);
        assertThat(out.size()).isBetween(1, 4 << 20);
    }

    private static String text(String id, String hex, int width) throws IOException {
        return Formats.byId(id).orElseThrow().text(Snapshot.of(Samples.hex(hex)), width);
    }
}
