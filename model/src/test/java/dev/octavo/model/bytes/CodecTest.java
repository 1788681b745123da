package dev.octavo.model.bytes;

import static dev.octavo.model.bytes.Fixtures.ascii;
import static dev.octavo.model.bytes.Fixtures.assertRefused;
import static dev.octavo.model.bytes.Fixtures.hex;
import static dev.octavo.model.bytes.Fixtures.random;
import static dev.octavo.model.bytes.Fixtures.refusal;
import static dev.octavo.model.bytes.Fixtures.trickle;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodecTest {
    private static final String SYMBOLS = "!\"#$%&'()*+,-./:;<>?@[\\]^_`{|}~";

    static Stream<Codec> codecs() {
        return Stream.of(
                Codec.NOTATION, Codec.wrappedNotation(72, 4), Codec.LIST, Codec.HEX, Codec.BASE64, Codec.base64("/."));
    }

    @Property(seed = "1", tries = 200)
    void hexAndTheListAgreeWithTheJdkAndReadBack(@ForAll byte[] array) {
        Bytestring bytes = Bytestring.copyOf(array);
        assertThat(Codec.HEX.encode(bytes)).isEqualTo(HexFormat.of().formatHex(array));
        assertThat(Codec.HEX.decode(HexFormat.of().withUpperCase().formatHex(array)))
                .isEqualTo(bytes);
        String list = bytes.stream().mapToObj(Integer::toString).collect(Collectors.joining(" ", "#u8(", ")"));
        assertThat(Codec.LIST.encode(bytes)).isEqualTo(list);
        assertThat(Codec.LIST.decode(list)).isEqualTo(bytes);
    }

    @Test
    void base64WithAnyDigitsAgreesWithTheJdkAndReadsBack() {
        for (int i = 0; i < SYMBOLS.length(); i++) {
            char first = SYMBOLS.charAt(i);
            for (int step = 1; step < SYMBOLS.length(); step++) {
                char second = SYMBOLS.charAt((i + step) % SYMBOLS.length());
                Bytestring bytes = Bytestring.from(hex("fbfffe"), random(first + second - 67));
                String expected = Base64.getEncoder()
                        .encodeToString(bytes.toByteArray())
                        .replace('+', '\0')
                        .replace('/', second)
                        .replace('\0', first);
                Codec codec = Codec.base64("" + first + second);
                assertThat(codec.encode(bytes)).isEqualTo(expected);
                assertThat(codec.decode(expected)).isEqualTo(bytes);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("codecs")
    void streamsGiveWhatStringsDoAcrossEveryBorder(Codec codec) throws IOException {
        for (int length : new int[] {0, 1, 48 * 1024, 96 * 1024 + 1}) {
            Bytestring bytes = random(length);
            String text = codec.encode(bytes);
            ByteArrayOutputStream encoded = new ByteArrayOutputStream();
            StringBuilder appended = new StringBuilder();
            ByteArrayOutputStream decoded = new ByteArrayOutputStream();
            codec.encode(trickle(bytes), encoded);
            codec.write(bytes.asInputStream(), appended);
            codec.decode(trickle(ascii(text)), decoded);
            codec.decode(new StringReader(text), decoded);
            assertThat(encoded.toString(StandardCharsets.US_ASCII))
                    .isEqualTo(text)
                    .isEqualTo(appended.toString());
            assertThat(Bytestring.copyOf(decoded.toByteArray())).isEqualTo(Bytestring.from(bytes, bytes));
        }
    }

    @ParameterizedTest
    @MethodSource("codecs")
    void outputKeepsPaceWithInput(Codec codec) throws IOException {
        Bytestring bytes = random(1 << 20);
        ByteArrayInputStream plain = new ByteArrayInputStream(bytes.toByteArray());
        GulpMeter encoded = new GulpMeter(plain);
        codec.encode(plain, encoded);
        ByteArrayInputStream text = new ByteArrayInputStream(encoded.toByteArray());
        GulpMeter decoded = new GulpMeter(text);
        codec.decode(text, decoded);
        assertThat(encoded.largestGulp).isLessThan(400_000);
        assertThat(decoded.largestGulp).isLessThan(400_000);
    }

    @ParameterizedTest
    @CsvSource({"'4', 1", "'41 42', 2", "'+1', 0", "'0x41', 1", "'４１', 0", "'41414g', 5"})
    void badHexIsPlaced(String text, int position) {
        assertRefused(position, "hex digit", () -> Codec.HEX.decode(text));
    }

    @ParameterizedTest
    @CsvSource({"'QQ', 41", "'QUI', 4142", "' Q\u00a0Q\u3000=\n=\u0085', 41", "'=', ''", "' == ==', ''", "'', ''"})
    void base64MayHaveSpaceAndLackPadding(String text, String bytes) {
        assertThat(Codec.BASE64.decode(text)).isEqualTo(hex(bytes));
    }

    @ParameterizedTest
    @CsvSource({
        "Q, 0",
        "QUJDQ===, 4",
        "QQ=, 3",
        "QQ===, 4",
        "QUI==, 4",
        "QUJD=, 4",
        "QQ==QQ==, 4",
        "QQ=Q, 3",
        "=QQ, 1",
        "QQ-_, 2",
        "'QQ\u001cQ', 2",
        "'\u3000Qé', 2"
    })
    void badBase64IsPlaced(String text, int position) {
        assertThat(refusal(() -> Codec.BASE64.decode(text)).position()).isEqualTo(position);
    }

    @Test
    void otherDigitsShutOutTheUsualOnes() {
        assertRefused(1, "found '+'", () -> Codec.base64("-_").decode("-+"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", "-_.", "--", "a-", "-=", "- ", "-é", "-€"})
    void digitsAreTwoDifferentSymbols(String symbols) {
        assertThat(refusal(() -> Codec.base64(symbols)).reason()).contains("symbol");
    }

    @Test
    void aListMayHaveAnyRadixAndComments() {
        assertThat(Codec.LIST.decode("#u8( #xFF\t#b11 ;λ\r\n#o17 #|(|# +007 #;(a) #d0)"))
                .isEqualTo(hex("ff030f0700"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"256 ", "99999999999 ", "-1", "1.0", "1,2", "0x10", "a", "(1)", "\"a\"", "#\\a", "１"})
    void aListHoldsOnlyBytes(String wrong) {
        assertRefused(6, "a byte from 0 to 255", () -> Codec.LIST.decode("#u8(1 " + wrong + ")"));
    }

    @Test
    void positionsCountCharsInTextAndBytesInStreams() {
        String text = "#u8(;" + "😀".repeat(40_000) + "\nx)";
        OutputStream nowhere = OutputStream.nullOutputStream();
        assertRefused(80_006, "'x'", () -> Codec.LIST.decode(text));
        assertRefused(80_006, "'x'", () -> Codec.LIST.decode(new StringReader(text), nowhere));
        assertRefused(
                160_006,
                "'x'",
                () -> Codec.LIST.decode(Encoding.UTF_8.encode(text).asInputStream(), nowhere));
    }

    /** Notes the most input that was taken between one write and the next. */
    private static final class GulpMeter extends ByteArrayOutputStream {
        private final ByteArrayInputStream input;
        private int left;
        private int largestGulp;

        GulpMeter(ByteArrayInputStream input) {
            this.input = input;
            left = input.available();
        }

        @Override
        public synchronized void write(byte[] bytes, int from, int length) {
            largestGulp = Math.max(largestGulp, left - input.available());
            left = input.available();
            super.write(bytes, from, length);
        }
    }
}
