package dev.octavo.model.bytes;

import static dev.octavo.model.bytes.Fixtures.ascii;
import static dev.octavo.model.bytes.Fixtures.assertRefused;
import static dev.octavo.model.bytes.Fixtures.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class BytestringTest {
    /** Few values, on both sides of the sign bit and of case, so that ties and delimiters are common. */
    @Provide
    Arbitrary<Bytestring> small() {
        return Arbitraries.of(0, 0x41, 0x5b, 0x61, 0x7f, 0x80, 0xff)
                .list()
                .ofMaxSize(5)
                .map(Bytestring::fromList);
    }

    @Provide
    Arbitrary<List<Bytestring>> pieces() {
        return small().list().ofMaxSize(4);
    }

    @Property(seed = "1", tries = 300)
    void eachOrderAgreesWithThatOfTheHexText(@ForAll("small") Bytestring a, @ForAll("small") Bytestring b) {
        String x = HexFormat.of().formatHex(a.toByteArray());
        String y = HexFormat.of().formatHex(b.toByteArray());
        Comparator<String> lengthFirst = Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder());
        assertThat(Integer.signum(a.compareTo(b))).isEqualTo(Integer.signum(x.compareTo(y)));
        assertThat(a.compareLengthFirst(b)).isEqualTo(Integer.signum(lengthFirst.compare(x, y)));
        assertThat(Integer.signum(a.compareToIgnoreCase(b)))
                .isEqualTo(Integer.signum(x.replace("41", "61").compareTo(y.replace("41", "61"))));
        assertThat(a.equals(b)).isEqualTo(x.equals(y));
    }

    @Property(seed = "2", tries = 300)
    void eachOrderIsReflexiveAntisymmetricAndTransitive(
            @ForAll("small") Bytestring a, @ForAll("small") Bytestring b, @ForAll("small") Bytestring c) {
        List<Comparator<Bytestring>> orders =
                List.of(Bytestring::compareTo, Bytestring::compareLengthFirst, Bytestring::compareToIgnoreCase);
        for (Comparator<Bytestring> order : orders) {
            assertThat(order.compare(a, a.copy())).isZero();
            assertThat(Integer.signum(order.compare(a, b))).isEqualTo(-Integer.signum(order.compare(b, a)));
            assertThat(order.compare(a, b) <= 0 && order.compare(b, c) <= 0 && order.compare(a, c) > 0)
                    .isFalse();
        }
    }

    @Property(seed = "3", tries = 300)
    void joiningWhatWasSplitGivesItBack(@ForAll("small") Bytestring middle, @ForAll Grammar grammar) {
        Bytestring whole = switch (grammar) {
            case INFIX -> middle;
            case STRICT_INFIX -> Bytestring.from(1, middle);
            case PREFIX -> Bytestring.from(0xff, middle);
            case SUFFIX -> Bytestring.from(middle, 0xff);
        };
        assertThat(Bytestring.join(whole.split(0xff, grammar), 0xff, grammar)).isEqualTo(whole);
    }

    @Property(seed = "4", tries = 300)
    void splittingWhatWasJoinedGivesItBackUnlessItIsEmpty(
            @ForAll("pieces") List<Bytestring> pieces, @ForAll Grammar grammar) {
        if (grammar != Grammar.STRICT_INFIX || !pieces.isEmpty()) {
            Bytestring joined = Bytestring.join(pieces, ",", grammar);
            assertThat(joined.split(',', grammar)).isEqualTo(joined.isEmpty() ? List.of() : pieces);
        }
    }

    @Test
    void prefixAndSuffixDropOneDelimiterAtMost() {
        assertThat(ascii(",,a").split(',', Grammar.PREFIX)).containsExactly(ascii(""), ascii("a"));
        assertThat(ascii("a,,").split(',', Grammar.SUFFIX)).containsExactly(ascii("a"), ascii(""));
        assertThat(ascii("a,").split(',', Grammar.PREFIX)).containsExactly(ascii("a"), ascii(""));
        assertThat(ascii(",a").split(',', Grammar.SUFFIX)).containsExactly(ascii(""), ascii("a"));
    }

    @Test
    void onlyAsciiLettersHaveCase() {
        assertThat(ascii("aZ").equalsIgnoreCase(ascii("Az"))).isTrue();
        assertThat(ascii("[").equalsIgnoreCase(ascii("{"))).isFalse();
        assertThat(hex("c9").equalsIgnoreCase(hex("e9"))).isFalse();
    }

    @Test
    void bothCopiesAllowOverlapInEitherDirection() {
        Bytestring bytes = ascii("abcde");
        bytes.copyFrom(1, bytes, 0, 4);
        assertThat(bytes).isEqualTo(ascii("aabcd"));
        bytes.copyTo(2, bytes, 0, 3);
        assertThat(bytes).isEqualTo(ascii("bcdcd"));
    }

    @Test
    void aBadIndexChangesNothing() {
        Bytestring bytes = ascii("abc");
        List<ThrowingCallable> calls = List.of(
                () -> bytes.set(3, 0),
                () -> bytes.copy(1, 4),
                () -> bytes.copy(2, 1),
                () -> bytes.copyFrom(2, ascii("xy")),
                () -> bytes.copyTo(0, bytes, 1, 3),
                () -> bytes.replace(2, 1, bytes),
                () -> bytes.indexOf(b -> true, 0, 4),
                () -> bytes.lastIndexOf(b -> true, -1, 2),
                () -> Parts.of('x', "yz").copyTo(bytes, 1));
        calls.forEach(call -> assertThatIndexOutOfBoundsException().isThrownBy(call));
        assertThat(bytes).isEqualTo(ascii("abc"));
    }

    @Test
    void aValueThatIsNoByteIsRefusedEvenWhereItWouldGoUnused() {
        assertRefused(1, "256 is not a byte", () -> Bytestring.of(0, 256));
        assertRefused(0, "-1 is not a byte", () -> ascii("a").set(0, -1));
        assertRefused(0, "256 is not a byte", () -> ascii("a").padLeft(0, 256));
        assertRefused(0, "U+00E9", () -> ascii("a").padRight(0, 'é'));
        assertRefused(0, "U+00E9", () -> ascii("").split('é'));
        assertRefused(0, "U+00E9", () -> Bytestring.join(List.of(), "é"));
        assertThatIllegalArgumentException().isThrownBy(() -> ascii("a").padLeft(Integer.MIN_VALUE, 0));
    }

    @Test
    void resultsShareNothingWithTheirSourceEvenWhenTheyEqualIt() {
        Bytestring bytes = ascii("abc");
        List<Bytestring> results = List.of(
                bytes.copy(),
                bytes.padLeft(2, 0),
                bytes.padRight(3, 0),
                bytes.trim(b -> false),
                bytes.span(b -> true).head(),
                bytes.split(0).get(0),
                Bytestring.from(bytes),
                Bytestring.join(List.of(bytes), 0));
        bytes.set(0, 0);
        assertThat(results).containsOnly(ascii("abc"));
    }

    @Test
    void aRangeNarrowsASearchButNotItsIndexes() {
        assertThat(ascii("aXaXa").indexOf(b -> b == 'a', 1, 5)).hasValue(2);
        assertThat(ascii("aXaXa").lastIndexOf(b -> b == 'a', 0, 4)).hasValue(2);
        assertThat(ascii("aaa").trim(b -> b == 'a').isEmpty()).isTrue();
    }

    @Test
    void aPartListHasCharactersFromSpaceToDelete() {
        assertThat(hex("1f207f80").toPartList()).containsExactly(31, ' ', '\u007f', 128);
    }
}
