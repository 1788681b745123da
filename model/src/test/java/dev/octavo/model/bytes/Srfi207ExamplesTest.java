package dev.octavo.model.bytes;

import static dev.octavo.model.bytes.Fixtures.ascii;
import static dev.octavo.model.bytes.Fixtures.assertRefused;
import static dev.octavo.model.bytes.Fixtures.hex;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Every example in SRFI-207, with its misprints corrected. */
class Srfi207ExamplesTest {
    @Test
    void theNotationMeansTheSameAsTheList() {
        assertThat(Codec.NOTATION.decode("#u8\"A\"")).isEqualTo(Codec.LIST.decode("#u8(65)"));
        assertThat(Codec.NOTATION.decode("#u8\"recursion\"")).hasToString("#u8(114 101 99 117 114 115 105 111 110)");
        assertThat(Codec.NOTATION.decode("#u8\"\\x89;PNG\\r\\n\\x1A;\\n\"")).isEqualTo(hex("89504E470D0A1A0A"));
        assertThat(Codec.NOTATION.decode("#u8\"PK\"")).isEqualTo(hex("504B"));
        assertThat(Codec.NOTATION.decode("#u8\"GIF89a\"")).isEqualTo(hex("474946383961"));
    }

    @Test
    void theNotationHoldsOnlyBytes() {
        assertRefused(4, "U+03B9", () -> Codec.NOTATION.decode("#u8\"ι\""));
        assertRefused(4, "at most \\xff;", () -> Codec.NOTATION.decode("#u8\"\\xE000;\""));
    }

    @Test
    void partsAreJoined() {
        assertThat(Bytestring.from("lor", 'r', 0x65, hex("6d"))).isEqualTo(ascii("lorrem"));
        assertRefused(0, "U+03B7", () -> Bytestring.from("η", ' ', hex("6571756976")));
    }

    @Test
    void partsAreCopiedIntoPlace() {
        Bytestring target = Bytestring.filled(10, 0x20);
        Parts.ofList(List.of('s', 'c', "he", hex("6d65"))).copyTo(target, 2);
        assertThat(target).isEqualTo(ascii("  scheme  "));
    }

    @Test
    void hexGoesBothWays() {
        assertThat(Codec.HEX.encode(ascii("Ford"))).isEqualTo("466f7264");
        assertThat(Codec.HEX.decode("5a6170686f64")).isEqualTo(ascii("Zaphod"));
    }

    @Test
    void base64GoesBothWays() {
        assertThat(Codec.BASE64.encode(hex("010203040506"))).isEqualTo("AQIDBAUG");
        assertThat(Codec.BASE64.encode(ascii("Arthur Dent"))).isEqualTo("QXJ0aHVyIERlbnQ=");
        assertThat(Codec.BASE64.decode("+/     /+")).isEqualTo(hex("fbfffe"));
    }

    @Test
    void aPartListMixesCharactersAndNumbers() {
        assertThat(hex("41420102").copy(1, 3).toPartList()).containsExactly('B', 1);
    }

    @Test
    void theGeneratorGivesEachByte() {
        assertThat(Parts.of("lorem").iterator()).toIterable().containsExactly(0x6c, 0x6f, 0x72, 0x65, 0x6d);
    }

    @Test
    void paddingFillsEitherSide() {
        assertThat(ascii("Zaphod").padLeft(10, '_')).isEqualTo(ascii("____Zaphod"));
        assertThat(hex("807f").padRight(8, 0)).isEqualTo(hex("807f000000000000"));
    }

    @Test
    void trimmingDropsUnwantedEnds() {
        assertThat(ascii("   Trillian").trimLeft(b -> b == 0x20)).isEqualTo(ascii("Trillian"));
        assertThat(hex("0000807f000000").trim(b -> b == 0)).isEqualTo(hex("807f"));
    }

    @Test
    void aRangeIsReplaced() {
        assertThat(ascii("Vogon torture").replace(6, 13, ascii("poetry"))).isEqualTo(ascii("Vogon poetry"));
    }

    @Test
    void orderIsLexicographic() {
        assertThat(ascii("Heart Of Gold")).isLessThan(ascii("Heart of Gold"));
        assertThat(hex("8195")).isGreaterThan(hex("80a0"));
        assertThat(hex("010203")).isGreaterThan(hex("0102"));
    }

    @Test
    void bytesAreFoundFromEitherEnd() {
        assertThat(hex("6572836f").indexOf(b -> b > 0x7f)).hasValue(2);
        assertThat(ascii("Beeblebrox").indexOf(b -> b > 0x7f)).isEmpty();
        assertThat(ascii("Zaphod").lastIndexOf(b -> b % 2 == 1)).hasValue(4);
    }

    @Test
    void breakAndSpanCutInTwo() {
        assertThat(hex("504b00000105").breakAt(b -> b == 0))
                .isEqualTo(new Bytestring.Cut(hex("504b"), hex("00000105")));
        assertThat(ascii("ABCDefg").span(b -> b > 40 && b < 91))
                .isEqualTo(new Bytestring.Cut(ascii("ABCD"), ascii("efg")));
    }

    @Test
    void joiningFollowsTheGrammar() {
        assertThat(Bytestring.join(List.of(ascii("Heart"), ascii("of"), ascii("Gold")), 0x20))
                .isEqualTo(ascii("Heart of Gold"));
        assertThat(Bytestring.join(List.of(hex("efbb"), hex("bf")), 0, Grammar.PREFIX))
                .isEqualTo(hex("00efbb00bf"));
        assertRefused(0, "at least one", () -> Bytestring.join(List.of(), 0, Grammar.STRICT_INFIX));
    }

    @Test
    void splittingFollowsTheGrammar() {
        assertThat(ascii("Beeblebrox").split(0x62)).containsExactly(ascii("Bee"), ascii("le"), ascii("rox"));
        assertThat(hex("01000200").split(0, Grammar.SUFFIX)).containsExactly(hex("01"), hex("02"));
    }

    @Test
    void theNotationIsReadFromAPort() throws IOException {
        assertThat(Notation.read(InputPort.ofString("#u8\"AB\\xad;\\xf0;\\x0d;CD\"")))
                .isEqualTo(hex("4142adf00d4344"));
    }

    @Test
    void theNotationIsWrittenToAPort() throws IOException {
        OutputPort port = OutputPort.forString();
        Codec.NOTATION.write(hex("094172746875720a"), port);
        assertThat(port.text()).isEqualTo("#u8\"\\tArthur\\n\"");
    }

    @Test
    void partsAreWrittenToABinaryPort() throws IOException {
        OutputPort port = OutputPort.forBytes();
        Parts.of('Z', 0x61, 0x70, "hod").writeTo(port);
        assertThat(port.bytes()).isEqualTo(ascii("Zaphod"));
    }
}
