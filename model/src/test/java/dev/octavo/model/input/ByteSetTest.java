package dev.octavo.model.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ByteSetTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            zero          | 00
            whitespace    | 09-0D 20
            printable     | 20-7E
            control       | 01-08 0E-1F 7F
            high          | 80-FF
            not:zero      | 01-FF
            not:not:zero  | 00
            hex:ff 00 ff  | 00 FF
            not:hex:80    | 00-7F 81-FF
            cab           | 61-63
            text:zero     | 65 6F 72 7A
            """)
    void aSetIsANameOrAnyOfSomeBytes(String text, String members) {
        assertThat(ByteSet.parse(text)).hasToString(members);
    }

    @Test
    void signedBytesAreTakenAsUnsigned() {
        assertThat(ByteSet.parse("high").test((byte) 0x80)).isTrue();
        assertThat(ByteKind.of((byte) 0xff)).isEqualTo(ByteKind.HIGH);
    }

    @Test
    void aFaultIsPlacedAfterThePrefixes() {
        assertThatThrownBy(() -> ByteSet.parse("not:hex:z")).hasMessageEndingWith("(character 9)");
        assertThatThrownBy(() -> ByteSet.parse("not:")).hasMessageContaining("A set needs some bytes");
    }
}
