package dev.octavo.model.bytes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Every example in Kawa's chapter on bytevectors. SRFI-66 and the R6RS conversions have none. */
class KawaExamplesTest {
    @Test
    void theListNotationGivesEachByte() {
        assertThat(Codec.LIST.decode("#u8(0 10 5)").toList()).containsExactly(0, 10, 5);
    }

    @Test
    void aBytevectorIsMadeOfItsArgumentsOrOfOneValue() {
        assertThat(Bytestring.of(1, 3, 5, 1, 3, 5)).hasToString("#u8(1 3 5 1 3 5)");
        assertThat(Bytestring.of()).hasToString("#u8()");
        assertThat(Bytestring.filled(2, 12)).hasToString("#u8(12 12)");
    }

    @Test
    void oneByteIsReadOrSet() {
        assertThat(Bytestring.of(1, 1, 2, 3, 5, 8, 13, 21).get(5)).isEqualTo(8);
        Bytestring bytes = Bytestring.of(1, 2, 3, 4);
        bytes.set(1, 3);
        assertThat(bytes).hasToString("#u8(1 3 3 4)");
    }

    @Test
    void aRangeIsCopiedOutOrAcross() {
        Bytestring a = Bytestring.of(1, 2, 3, 4, 5);
        Bytestring b = Bytestring.of(10, 20, 30, 40, 50);
        assertThat(a.copy(2, 4)).hasToString("#u8(3 4)");
        b.copyFrom(1, a, 0, 2);
        assertThat(b).hasToString("#u8(10 1 2 40 50)");
    }

    @Test
    void bytevectorsAreAppended() {
        assertThat(Bytestring.from(Bytestring.of(0, 1, 2), Bytestring.of(3, 4, 5)))
                .hasToString("#u8(0 1 2 3 4 5)");
    }

    @Test
    void utf8GoesBothWays() {
        assertThat(Encoding.UTF_8.decode(Bytestring.of(0x41))).isEqualTo("A");
        assertThat(Encoding.UTF_8.encode("λ")).isEqualTo(Bytestring.of(0xCE, 0xBB));
    }
}
