package dev.octavo.model.bytes;

import static dev.octavo.model.bytes.Fixtures.assertRefused;
import static dev.octavo.model.bytes.Fixtures.hex;
import static dev.octavo.model.bytes.Fixtures.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
    private static final List<String> FORMS = List.of("UTF-8", "UTF-16BE", "UTF-16LE", "UTF-32BE", "UTF-32LE");

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.oneOf(
                        Arbitraries.integers().between(0, 0xd7ff),
                        Arbitraries.integers().between(0xe000, 0x10ffff),
                        Arbitraries.of(0xfeff, 0xfffd, 0xfffe, 0xffff))
                .list()
                .ofMaxSize(30)
                .map(points -> points.stream().map(Character::toString).collect(Collectors.joining()));
    }

    @Property(seed = "1", tries = 200)
    void eachFormAgreesWithTheJdkAndReadsBack(@ForAll("texts") String text) {
        for (String name : FORMS) {
            Bytestring bytes = named(name).encode(text);
            assertThat(bytes.toByteArray()).isEqualTo(text.getBytes(Charset.forName(name)));
            assertThat(named(name).decode(bytes)).isEqualTo(text);
        }
        assertThat(Encoding.UTF_16.decode(Encoding.UTF_16_BOM.encode(text))).isEqualTo(text);
        assertThat(Encoding.UTF_16.decode(Encoding.UTF_16.encode("a" + text))).isEqualTo("a" + text);
        assertThat(Encoding.UTF_32.decode(Encoding.UTF_32.encode("a" + text))).isEqualTo("a" + text);
    }

    @ParameterizedTest
    @CsvSource({
        "utf16, 0041, 0041",
        "utf16, feff0041, 0041",
        "utf16, fffe4100, 0041",
        "utf16, fffefffe, feff",
        "utf16, feff, ''",
        "utf32, 00000041, 0041",
        "utf32, fffe000041000000, 0041",
        "utf32, 0000feff0000feff, feff",
        "utf8, efbbbf, feff",
        "utf16le, fffe, feff",
        "utf16be, fffe, fffe",
        "utf32be, 0000feff, feff",
        "utf32le, fffe0000, feff"
    })
    void oneBomDecidesOnlyWhereNoOrderIsGiven(String name, String bytes, String units) {
        assertThat(named(name).decode(hex(bytes)))
                .isEqualTo(new String(hex(units).toByteArray(), StandardCharsets.UTF_16BE));
    }

    @Test
    void onlyTheFormNamedForItWritesABom() {
        assertThat(Encoding.UTF_16_BOM.encode("")).isEqualTo(hex("feff"));
        assertThat(Encoding.of(StandardCharsets.UTF_16).encode("A")).isEqualTo(hex("0041"));
        assertThat(Encoding.UTF_32.encode("A")).isEqualTo(hex("00000041"));
    }

    @ParameterizedTest
    @CsvSource({
        "utf8, 41c080, 1, false",
        "utf8, 41e08080, 1, false",
        "utf8, 41eda080, 1, false",
        "utf8, 41f4908080, 1, false",
        "utf8, 4180, 1, false",
        "utf8, 41e28241, 1, false",
        "utf8, 41e282, 1, true",
        "utf16, fffe410041, 4, true",
        "utf16be, 0041d800, 2, true",
        "utf16be, d8000041, 0, false",
        "utf16le, 00dc, 0, false",
        "utf32, 0000feff0000d800, 4, false",
        "utf32le, 00001100, 0, false",
        "utf32be, ffffffff, 0, false",
        "utf32, 000000, 0, true",
        "X-UTF-32LE-BOM, 00d8000000dc0000, 0, false",
        "windows-1252, 4181, 1, false",
        "ascii, 4180, 1, false"
    })
    void badBytesArePlaced(String name, String bytes, int position, boolean incomplete) {
        BytestringException refusal = refusal(() -> named(name).decode(hex(bytes)));
        assertThat(refusal.position()).isEqualTo(position);
        assertThat(refusal.isIncomplete()).isEqualTo(incomplete);
    }

    @Test
    void halfASurrogatePairIsNeverWritten() {
        for (String name : FORMS) {
            assertRefused(1, "U+D800 is half", () -> named(name).encode("a\ud800"));
            assertRefused(1, "U+DC00 is half", () -> named(name).encode("a\udc00b"));
        }
    }

    @Test
    void rangesCountCodePointsInTextAndBytesInBytes() {
        assertThat(Encoding.UTF_8.encode("😀a😀b", 1, 3)).isEqualTo(hex("61f09f9880"));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> Encoding.UTF_8.encode("😀", 0, 2));
        assertThat(Encoding.UTF_16.decode(hex("00fffe410000"), 1, 5)).isEqualTo("A");
        assertRefused(2, "ends inside", () -> Encoding.UTF_8.decode(hex("ff41cebb"), 1, 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"utf8", "utf16-bom", "utf16le", "utf32le", "GB18030", "CESU-8"})
    void charactersSurviveEveryBorderBetweenChunks(String name) throws IOException {
        for (int shift = 0; shift < 6; shift++) {
            String text = "a".repeat(shift) + "😀".repeat(20_000);
            assertThat(transcode(named(name).encode(text), named(name), Encoding.UTF_16BE))
                    .isEqualTo(Encoding.UTF_16BE.encode(text));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"utf8", "utf16-bom", "utf32", "Shift_JIS", "ISO-2022-JP"})
    void aCharacterThatTheTargetLacksIsPlacedInTheInput(String name) {
        Encoding source = named(name);
        String before = "aЖЖ".repeat(20_000);
        Bytestring bytes = source.encode(before + "日b");
        long position = refusal(() -> transcode(bytes, source, named("KOI8-R"))).position();
        assertThat(source.decode(bytes, 0, (int) position)).isEqualTo(before);
    }

    @Test
    void theFirstFaultOfEitherKindIsTheOneNamed() {
        assertRefused(
                1,
                "U+20AC cannot be written in US-ASCII",
                () -> transcode(hex("41e282acff"), Encoding.UTF_8, named("ascii")));
        assertRefused(
                1,
                "The byte FF is not valid UTF-8",
                () -> transcode(hex("41ffe282ac"), Encoding.UTF_8, named("ascii")));
    }

    @Test
    void aTargetWithStateIsFinished() throws IOException {
        assertThat(transcode(hex("e697a5"), Encoding.UTF_8, named("ISO-2022-JP")))
                .isEqualTo(hex("1b2442 467c 1b2842"));
    }

    @Test
    void aDecoderThatSubstitutesUnaskedIsCaught() {
        assertRefused(1, "not valid x-ISCII91", () -> named("x-ISCII91").decode(hex("41ef41")));
    }

    @Test
    void everyCharsetIsKnownByItsName() {
        for (Charset charset : Charset.availableCharsets().values()) {
            assertThat(Encoding.named(charset.name())).contains(Encoding.of(charset));
        }
        assertThat(Encoding.named("utf-9")).isEmpty();
        assertThat(Encoding.named("")).isEmpty();
    }

    private static Encoding named(String name) {
        return Encoding.named(name).orElseThrow();
    }

    private static Bytestring transcode(Bytestring bytes, Encoding from, Encoding to) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        from.transcode(bytes.asInputStream(), to, out);
        return Bytestring.copyOf(out.toByteArray());
    }
}
