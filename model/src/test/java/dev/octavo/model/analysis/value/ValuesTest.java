package dev.octavo.model.analysis.value;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            Binary,       41,               01000001
            Signed 16,    feff,             -2
            Unsigned 64,  ffffffffffffffff, 18446744073709551615
            Float 16,     003c,             1
            Float 16,     5535,             0.3333
            Float 16,     ff7b,             65500
            Float 16,     0100,             6e-8
            Float 16,     00fc,             -Infinity
            Float 32,     cdcccc3d,         0.1
            Float 64,     0000000000000080, -0
            ULEB128,      e58e26,           624485
            SLEB128,      c0bb78,           -123456
            UTF-8,        c3a9,             U+00E9 é
            UTF-8,        0a,               U+000A
            UTF-16,       3dd800de,         U+1F600 😀
            UTF-32,       fffe0000,         U+FEFF
            Unix time 32, 00000080,         1901-12-13 20:45:52
            Unix time 64, 00ca9a3b00000000, 2001-09-09 01:46:40
            DOS time,     7dbf9fff,         2107-12-31 23:59:58
            DOS time,     a06d5d58,         2024-02-29 13:45:00
            FILETIME,     01803ed5deb19d01, 1970-01-01 00:00:00.0000001
            UUID,         28732ac11ff8d211ba4b00a0c93ec93b, c12a7328-f81f-11d2-ba4b-00a0c93ec93b
            """)
    void knownLittleEndianValuesAreReadAndWritten(String label, String hex, String text) throws IOException {
        assertThat(values(hex).read(type(label))).contains(Reading.of(text, hex.length() / 2));
        assertThat(type(label).encode(text, LITTLE_ENDIAN, 1))
                .isEqualTo(HexFormat.of().parseHex(hex));
        assertThat(values(hex.substring(0, hex.length() - 2)).read(type(label))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            UTF-8,        c080
            UTF-8,        eda080
            UTF-16,       00dc4100
            UTF-32,       00d80000
            UTF-32,       00001100
            ULEB128,      ffffffffffffffffff02
            SLEB128,      8080808080808080808000
            DOS time,     00005e58
            Unix time 64, ffffffffffffff7f
            FILETIME,     ffffffffffffffff
            """)
    void bytesThatAreNoValueAreCalledInvalid(String label, String hex) throws IOException {
        assertThat(values(hex).read(type(label)).orElseThrow().isValid()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            Binary,       100000000
            Unsigned 8,   256
            Unsigned 8,   -1
            Signed 8,     128
            Signed 64,    -9223372036854775809
            Unsigned 32,  1.5
            Float 16,     65520
            Float 32,     1e-50
            Float 64,     1e999
            Float 64,     1d
            ULEB128,      18446744073709551616
            UTF-8,        ab
            UTF-8,        U+0041 B
            UTF-16,       U+D800
            UTF-32,       U+110000
            Unix time 32, 2038-01-19 03:14:08
            Unix time 64, 2023-02-29
            DOS time,     1979-12-31
            DOS time,     2000-01-01 00:00:01
            FILETIME,     1600-12-31
            UUID,         1-2-3-4-5
            """)
    void aValueOutOfRangeOrMisspeltIsRefused(String label, String text) {
        assertThatThrownBy(() -> values("00".repeat(16)).write(type(label), text))
                .isInstanceOf(InputException.class);
    }

    @Test
    void whatIsReadWritesBackAsTheSameBytes() throws IOException {
        Random random = new Random(4);
        for (int round = 0; round < 1000; round++) {
            byte[] bytes = new byte[16];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) (random.nextInt(4) <= round % 3 ? 0 : random.nextInt());
            }
            ByteOrder order = random.nextBoolean() ? BIG_ENDIAN : LITTLE_ENDIAN;
            Values values = Values.at(Snapshot.of(bytes), 0, order);
            for (ValueType type : Values.TYPES) {
                Reading reading = values.read(type).orElseThrow();
                if (reading.isValid() && !reading.text().equals("NaN")) {
                    assertThat(type.encode(reading.text(), order, reading.length()))
                            .as("%s %s", type.label(), reading)
                            .isEqualTo(Arrays.copyOf(bytes, reading.length()));
                }
            }
            ByteBuffer twin = ByteBuffer.wrap(bytes).order(order);
            assertThat(text(values, "Signed 32")).contains(Integer.toString(twin.getInt(0)));
            assertThat(text(values, "Unsigned 16")).contains(Integer.toString(twin.getChar(0)));
            assertThat(text(values, "Float 64").map(Double::valueOf)).contains(twin.getDouble(0));
        }
    }

    @Test
    void writingTouchesNoNeighbour() throws IOException {
        assertThat(written("aa0000bb", "Unsigned 16", "0x1234")).isEqualTo("aa3412bb");
        assertThat(written("aa41bb", "UTF-8", "é")).isEqualTo("aac3a9bb");
        assertThat(written("aae58e26bb", "ULEB128", "1")).isEqualTo("aa818000bb");
        assertThat(written("aa01bb", "SLEB128", "64")).isEqualTo("aac000bb");
        assertThat(written("aa017ebb", "Float 16", "NaN")).isEqualTo("aa017ebb");
        assertThatThrownBy(() -> written("aa00", "Signed 16", "1")).hasMessageContaining("does not fit");
    }

    private static String written(String hex, String label, String text) throws IOException {
        Snapshot bytes = Snapshot.of(HexFormat.of().parseHex(hex));
        Snapshot after =
                Values.at(bytes, 1, LITTLE_ENDIAN).write(type(label), text).applyTo(bytes);
        return HexFormat.of().formatHex(after.toByteArray());
    }

    private static Optional<String> text(Values values, String label) {
        return values.read(type(label)).map(Reading::text);
    }

    private static Values values(String hex) throws IOException {
        return Values.at(Snapshot.of(HexFormat.of().parseHex(hex)), 0, LITTLE_ENDIAN);
    }

    private static ValueType type(String label) {
        return Values.TYPES.stream()
                .filter(type -> type.label().equals(label))
                .findFirst()
                .orElseThrow();
    }
}
