package dev.octavo.model.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OffsetsTest {
    private static final long SIZE = 4096;

    @ParameterizedTest
    @ValueSource(strings = {"1024", "01024", "1,024", "0x400", "0X400", "#x400", "400h", "1KiB", " 1 kib ", "-3KiB"})
    void everySpellingGivesTheSameOffset(String text) {
        assertThat(Offsets.parse(text, SIZE)).isEqualTo(1024);
    }

    @ParameterizedTest
    @CsvSource({"100GiB, 107374182400", "1.5MiB, 1572864", "0x1B, 27", "7EiB, 8070450532247928832"})
    void lengthsTakeUnits(String text, long length) {
        assertThat(Offsets.parseLength(text)).isEqualTo(length);
    }

    @ParameterizedTest
    @CsvSource({
        "1..3, 1, 3",
        "..3, 0, 3",
        "3.., 3, 4096",
        ".., 0, 4096",
        "-8.., 4088, 4096",
        "..-0, 0, 4096",
        "0x10 + 4, 16, 20",
        "-8+8, 4088, 4096",
        "0.5KiB..1.5KiB, 512, 1536"
    })
    void aRangeHasAnEndOrALength(String text, long start, long end) {
        assertThat(Offsets.parseRange(text, SIZE)).isEqualTo(new Range(start, end));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1..2z      | "z" is not a decimal digit (character 5)
            ff..       | "f" is not a decimal digit; hex starts with 0x (character 1)
            0x..       | Expected a hex digit (character 3)
            ４..       | "４" is not a decimal digit (character 1)
            4+         | Expected a number, such as 1024, 0x400 or 1KiB (character 3)
            4+-1       | A length cannot be negative (character 3)
            0+1KB      | "1KB" could count in 1000s or 1024s: write KiB, MiB, GiB or TiB (character 3)
            0+0.1KiB   | 0.1 KiB is not a whole number of bytes (character 3)
            0+8EiB     | "8EiB" is too large: sizes end below 8 EiB (character 3)
            12         | "12" is not a range: write START..END or START+LENGTH
            5..4       | The range ends at 0x4, before its start at 0x5
            0..4097    | Offset 0x1001 is past the end, at 0x1000
            -4097..    | Cannot count back 4,097 bytes: the size is 4,096 bytes
            4095+2     | A range of 2 bytes from 0xFFF runs past the end, at 0x1000
            """)
    void aFaultIsNamedAndPlaced(String text, String message) {
        assertThatThrownBy(() -> Offsets.parseRange(text, SIZE))
                .isInstanceOf(InputException.class)
                .hasMessage(message);
    }

    @Test
    void syntaxIsCheckedWithoutASize() {
        assertThatCode(() -> Offsets.checkRange("-1TiB..1EiB")).doesNotThrowAnyException();
        assertThatThrownBy(() -> Offsets.checkRange("1..x")).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Offsets.checkOffset("1..2")).isInstanceOf(InputException.class);
    }

    @Test
    void aMessageHoldsNoControlCharacter() {
        assertThatThrownBy(() -> Offsets.parseLength("1\0332")).hasMessageStartingWith("\"\\x1b;\" is not");
    }

    @Property(seed = "1", tries = 200)
    void whatMessagesShowCanBeTypedBack(@ForAll @LongRange(min = 0) long a, @ForAll @LongRange(min = 0) long b) {
        Range range = Range.between(a, b);
        assertThat(Offsets.parseRange(range.toString(), Long.MAX_VALUE)).isEqualTo(range);
        assertThat(Offsets.parseLength(Quantities.number(a))).isEqualTo(a);
    }

    @Property(seed = "2", tries = 1000)
    void anyTextIsARangeWithinTheSizeOrARefusal(
            @ForAll @Chars({'0', '9', 'x', 'h', '.', '+', '-', ',', ' '}) @StringLength(max = 7) String text) {
        try {
            assertThat(Offsets.parseRange(text, SIZE).end()).isLessThanOrEqualTo(SIZE);
        } catch (InputException refusal) {
            assertThat(refusal.index().orElse(0)).isBetween(0, text.length());
        }
    }
}
