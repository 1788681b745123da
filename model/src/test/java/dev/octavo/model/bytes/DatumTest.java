package dev.octavo.model.bytes;

import static dev.octavo.model.bytes.Fixtures.ascii;
import static dev.octavo.model.bytes.Fixtures.assertRefused;
import static dev.octavo.model.bytes.Fixtures.random;
import static dev.octavo.model.bytes.Fixtures.refusal;
import static dev.octavo.model.bytes.Fixtures.trickle;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatumTest {
    @Provide
    Arbitrary<Datum> data() {
        Arbitrary<Integer> points = Arbitraries.oneOf(
                Arbitraries.integers().between(0, 0xff),
                Arbitraries.integers().between(0xe000, 0x10ffff),
                Arbitraries.of("+-.1ix#|\\\"' ".chars().boxed().toList()));
        Arbitrary<String> texts =
                points.map(Character::toString).list().ofMaxSize(4).map(list -> String.join("", list));
        Arbitrary<Datum> atoms = Arbitraries.oneOf(
                Arbitraries.bigIntegers().map(Datum.Int::new),
                points.map(Datum.Char::new),
                texts.map(Datum.Text::new),
                texts.map(Datum.Symbol::new),
                Arbitraries.of(true, false).map(Datum.Bool::new),
                Arbitraries.integers().between(0, 4).map(length -> new Datum.Bytes(random(length))));
        return Arbitraries.recursive(
                () -> atoms, inner -> inner.list().ofMaxSize(4).map(Datum.Sequence::new), 0, 3);
    }

    @Property(seed = "1", tries = 500)
    void whatIsWrittenIsReadBack(@ForAll("data") Datum datum) throws IOException {
        InputPort port = InputPort.ofStream(trickle(Encoding.UTF_8.encode(written(datum))));
        assertThat(port.readDatum()).contains(datum);
        assertThat(port.read()).isEqualTo(-1);
    }

    @Test
    void eachKindIsReadAsItsRecord() throws IOException {
        assertThat(read("(#x65 #\\λ \"a\\x3bb;\\n\" #true 'x #u8\"A\" #u8(66))"))
                .isEqualTo(new Datum.Sequence(
                        new Datum.Int(101),
                        new Datum.Char('λ'),
                        new Datum.Text("aλ\n"),
                        new Datum.Bool(true),
                        new Datum.Sequence(new Datum.Symbol("quote"), new Datum.Symbol("x")),
                        new Datum.Bytes(ascii("A")),
                        new Datum.Bytes(ascii("B"))));
    }

    static Stream<List<String>> spellings() {
        return Stream.of(
                List.of(
                        "(#X-Ff #b101 #o17 #d9 +7 -0 123456789012345678901)",
                        "(-255 5 15 9 7 0 123456789012345678901)"),
                List.of(
                        "(#\\x41 #\\x #\\( #\\  #\\x0 #\\xa0 #\\delete)",
                        "(#\\A #\\x #\\( #\\space #\\null #\\xa0 #\\delete)"),
                List.of("(#T #false)", "(#t #f)"),
                List.of("(+ - ... ->x .a |a| |a b| || |1| |+i| |.|)", "(+ - ... ->x .a a |a b| || |1| |+i| |.|)"),
                List.of("\"a\\  \n  b\r\n\\|\\x1b;\"", "\"ab\\n|\\x1b;\""),
                List.of("; line\n#| a #| b |# |# #; #; 1 (2) (a #;b)", "(a)"),
                List.of("(+ 1(a)\"b\"'())", "(+ 1 (a) \"b\" (quote ()))"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void otherSpellingsAreWrittenInTheUsualOne(List<String> readAndWritten) throws IOException {
        assertThat(written(read(readAndWritten.get(0)))).isEqualTo(readAndWritten.get(1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ")",
                ".",
                "1.5",
                "1/2",
                "+inf.0",
                "#(1)",
                "#U8(1)",
                "#xg",
                "#b2",
                "#x",
                "#tru",
                "#\\nope",
                "#\\xd800",
                "#\\x110000",
                "`a",
                ",a",
                "[a]",
                "a\u001b"
            })
    void whatIsNotADatumIsRefusedAtItsStart(String wrong) {
        assertThat(refusal(() -> read("  " + wrong)).position()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(a", "'", "\"a", "\"\\x4", "|a", "#\\", "#|#||#", "#;", "#u8", "#u8(1", "#u8\"a"})
    void aDatumCutShortIsIncomplete(String text) {
        assertThat(refusal(() -> read(text)).isIncomplete()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "'", "#;", "#u8(#;"})
    void nestingIsLimited(String opening) {
        assertThat(refusal(() -> read(opening.repeat(100_000))).reason()).contains("256 deep");
    }

    @Test
    void theDeepestAllowedListIsReadAndADeeperOneIsStillWritten() throws IOException {
        Datum datum = read("(".repeat(256) + ")".repeat(256));
        for (int i = 256; i < 50_000; i++) {
            datum = new Datum.Sequence(datum);
        }
        assertThat(written(datum)).isEqualTo("(".repeat(50_000) + ")".repeat(50_000));
    }

    @Test
    void aHugeNumberIsRefusedAndAHugeSymbolGetsBars() throws IOException {
        assertRefused(0, "10,000", () -> read("9".repeat(10_001)));
        Datum symbol = new Datum.Symbol("a".repeat(10_001));
        assertThat(read(written(symbol))).isEqualTo(symbol);
    }

    @Test
    void noDatumHoldsHalfASurrogatePair() {
        assertRefused(1, "U+D800", () -> new Datum.Text("a\ud800"));
        assertRefused(1, "U+D800", () -> read("\"\\xd800;\""));
    }

    private static Datum read(String text) throws IOException {
        return InputPort.ofString(text).readDatum().orElseThrow();
    }

    private static String written(Datum datum) throws IOException {
        OutputPort port = OutputPort.forString();
        port.writeDatum(datum);
        return port.text();
    }
}
