package dev.octavo.model.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ByteFormTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '#u8"PNG\\r\\n"'   | 504e470d0a
            '#u8(1 2)'       | 0102
            '#u8'            | 237538
            hex:89 504e      | 89504e
            hex:0xAA, 0x1    | aa01
            base64:iVBO      | 89504e
            base64:-_8       | fbff
            text:hex:1       | 6865783a31
            é:               | c3a93a
            utf16le:A😀      | 41003dd800de
            utf16be:A        | 0041
            utf32le:A        | 41000000
            utf32be:😀       | 0001f600
            u8:1 2, 0xff     | 0102ff
            i8:-128          | 80
            u32le:1000       | e8030000
            i16be:-2         | fffe
            u64be:18446744073709551615 | ffffffffffffffff
            i64le:-0x8000000000000000  | 0000000000000080
            f32be:1.5 -inf   | 3fc00000ff800000
            f32be:1.00000017881393432617187499 | 3f800001
            f64le:-0         | 0000000000000080
            """)
    void eachFormGivesItsBytes(String text, String hex) {
        assertThat(HexFormat.of().formatHex(ByteForm.parsePrefixed(text))).isEqualTo(hex);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hex:41 4      | odd number of hex digits | 7
            hex:4 1       | odd number of hex digits | 4
            hex:41 4g     | "g" is not a hex digit   | 8
            base64:iV*O   | *                        | 9
            '#u8(1 256)'  | 256                      | 6
            u8:1 256      | holds 0 to 255           | 5
            i8:128        | holds -128 to 127        | 3
            u16le:-1      | holds 0 to 65535         | 6
            u16le:1,000   | "," is not a decimal     | 7
            f32le:1e39    | too large for f32        | 6
            f64le:1f      | is not a number          | 6
            """)
    void aFaultIsPlacedInTheWholeText(String text, String cause, int index) {
        assertThatThrownBy(() -> ByteForm.parsePrefixed(text))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        InputException.class, fault -> assertThat(fault.index()).hasValue(index));
    }

    @ParameterizedTest
    @EnumSource
    void theDropDownStandsForThePrefix(ByteForm form) {
        String whole = form.prefix() + form.example();
        assertThat(ByteForm.of(whole)).isEqualTo(form);
        assertThat(form.parse(form.example())).isNotEmpty().isEqualTo(ByteForm.parsePrefixed(whole));
        assertThat(form.parse("")).isEmpty();
    }

    @Test
    void chosenNotationNeedsNoQuotes() {
        assertThat(ByteForm.NOTATION.parse(" \\x89;\\n")).containsExactly(0x20, 0x89, 0x0a);
    }

    @Test
    void aLoneSurrogateIsNotTurnedIntoAQuestionMark() {
        assertThatThrownBy(() -> ByteForm.parsePrefixed("a\ud800")).hasMessageEndingWith("(character 2)");
    }
}
