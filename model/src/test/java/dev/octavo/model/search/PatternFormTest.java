package dev.octavo.model.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.InputException;
import java.io.IOException;
import java.util.HexFormat;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternFormTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hex:89 ?? 4? 47   | false | 89504e47 8950 5e47 89004047 | 0 8
            hex:?9, ? 0x4?    | false | 89504e 19ff40 185040        | 0 3
            hex:41            | true  | 41 61                       | 0
            '#u8"A"'          | true  | 41 61                       | 0
            u8:65             | true  | 41 61                       | 0
            u16be:1000        | false | e803 03e8                   | 2
            text:hex:         | false | 6865783a                    | 0
            a@                | true  | 4140 6140 4160              | 0 2
            \u00e9            | true  | c3a9 c389                   | 0
            utf16le:a\u0141   | true  | 41004101 61004101 61006101  | 0 4
            utf16be:a         | true  | 0041 2061 0061              | 0 4
            utf32le:a         | true  | 41000000 61002000           | 0
            utf32be:A         | true  | 00000061                    | 0
            regex:a\\xde      | true  | 41de 61fe                   | 0
            regex:a.b         | false | 610a62 61ff62               | 0 3
            """)
    void eachFormFindsWhatItSpells(String pattern, boolean ignoreCase, String hex, String starts) throws IOException {
        Snapshot bytes = Snapshot.of(HexFormat.of().parseHex(hex.replace(" ", "")));

        assertThat(Searches.all(new Search(PatternForm.compilePrefixed(pattern, ignoreCase), bytes)).stream()
                        .map(match -> String.valueOf(match.start()))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(starts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hex:41 4??  | "4??" has an odd number of digits and wildcards: a byte takes two (character 8)
            hex:41 ?z   | (character 9)
            hex:        | empty
            regex:      | empty
            regex:a\\pL | (character 8)
            """)
    void aFaultIsPlacedInTheWholeText(String pattern, String message) {
        assertThatThrownBy(() -> PatternForm.compilePrefixed(pattern, false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aPatternMayHaveAMebibyteAndNoMore() throws IOException {
        String longest = "a".repeat(Finder.LONGEST_PATTERN);

        assertThat(Searches.all(new Search(
                        PatternForm.TEXT.compile(longest, true), Searches.snapshot("-" + longest.repeat(3)))))
                .hasSize(3);
        assertThatThrownBy(() -> PatternForm.TEXT.compile(longest + "a", false)).hasMessageContaining("limit of 1 MiB");
    }

    @Test
    void everyFormTakesItsOwnExample() {
        assertThat(PatternForm.all())
                .allSatisfy(
                        form -> assertThat(form.compile(form.example(), true).lookahead())
                                .isNotNegative());
    }
}
