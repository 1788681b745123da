package dev.octavo.model.bytes;

import static dev.octavo.model.bytes.Fixtures.ascii;
import static dev.octavo.model.bytes.Fixtures.assertRefused;
import static dev.octavo.model.bytes.Fixtures.hex;
import static dev.octavo.model.bytes.Fixtures.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
    @Provide
    Arbitrary<Bytestring> spacious() {
        return Arbitraries.oneOf(Arbitraries.integers().between(0, 255), Arbitraries.of(0x20, 0x09, 0x5c, 0x22))
                .list()
                .ofMaxSize(60)
                .map(Bytestring::fromList);
    }

    @Property(seed = "1", tries = 40)
    void everyWidthReadsBackAndIsKept(@ForAll("spacious") Bytestring bytes, @ForAll @IntRange(max = 6) int indent) {
        for (int width = 1; width <= 100; width++) {
            String text = Codec.wrappedNotation(width, indent).encode(bytes);
            assertThat(Codec.NOTATION.decode(text)).isEqualTo(bytes);
            assertThat(text.lines().mapToInt(String::length).max().orElseThrow())
                    .isLessThanOrEqualTo(Math.max(width, indent + 6));
        }
    }

    @Test
    void aWrappedLineIsFullAndNeverStartsWithABareSpace() {
        assertThat(Codec.wrappedNotation(10, 2).encode(ascii("abcde fghijklmno")))
                .isEqualTo("#u8\"abcde\\\n  \\x20;fg\\\n  hijklmn\\\n  o\"");
    }

    @Test
    void eachByteHasOneSpelling() {
        assertThat(Codec.NOTATION.encode(hex("0708090a0d225c7c 000b1f207e7f80ff")))
                .isEqualTo("#u8\"\\a\\b\\t\\n\\r\\\"\\\\\\|\\x00;\\x0b;\\x1f; ~\\x7f;\\x80;\\xff;\"");
        for (int value = 0; value < 256; value++) {
            assertThat(Notation.decodeContent(Notation.textOf(value))).isEqualTo(Bytestring.of(value));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\xa;|", "\\x0000A;\\|", "\\\n\\n|", "\\n\\ \t\r\n\t |", "\\n\\\r|\\\n"})
    void otherSpellingsAreRead(String content) {
        assertThat(Notation.decodeContent(content)).isEqualTo(ascii("\n|"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\x;", "\\x100;", "\\x+1;", "\\X41;", "\\x４;", "\\x41 ", "\\q", "\\0", "\\ a", "\t", "\n", "\u007f",
                "é", "\ud800", "\""
            })
    void wrongContentIsPlacedAtItsStart(String wrong) {
        BytestringException refusal = refusal(() -> Notation.decodeContent("ab" + wrong));
        assertThat(refusal.position()).isEqualTo(2);
        assertThat(refusal.isIncomplete()).isFalse();
    }

    @Test
    void aContinuationHoldsOneLineBreak() {
        assertRefused(2, "a line break", () -> Notation.decodeContent("\\\n\n"));
    }

    @Test
    void everyBeginningOfALiteralIsIncomplete() {
        String literal = "#u8\"a\\x0041;\\ \r\n \\\"\"";
        for (int length = 0; length < literal.length(); length++) {
            String typed = literal.substring(0, length);
            BytestringException refusal = refusal(() -> Codec.NOTATION.decode(typed));
            assertThat(refusal.isIncomplete()).as(typed).isTrue();
            assertThat(refusal.position()).isEqualTo(length);
        }
    }

    @Test
    void aWholeTextIsOneLiteralAndNoMore() {
        assertRefused(1, "found 'U'", () -> Codec.NOTATION.decode("#U8\"\""));
        assertRefused(0, "found a space", () -> Codec.NOTATION.decode(" #u8\"\""));
        assertRefused(5, "nothing after", () -> Codec.NOTATION.decode("#u8\"\"\n"));
    }

    @Test
    void aPortIsLeftJustPastTheQuote() throws IOException {
        InputPort port = InputPort.ofString("#u8\"a\"\"b\"#u8\"c\" ");
        ByteArrayOutputStream streamed = new ByteArrayOutputStream();
        assertThat(Notation.read(port)).isEqualTo(ascii("a"));
        assertThat(Notation.readAfterPrefix(port)).isEqualTo(ascii("b"));
        Codec.NOTATION.read(port, streamed);
        assertThat(streamed.toByteArray()).containsExactly('c');
        assertThat(port.readAllBytes()).containsExactly(' ');
    }
}
