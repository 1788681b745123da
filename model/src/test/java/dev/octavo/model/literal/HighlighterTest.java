package dev.octavo.model.literal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.literal.read.Syntax;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class HighlighterTest {
    @Test
    void eachPartOfALineHasItsKind() {
        assertThat(kinds("#u8\"a\\x00;b\"", false, Syntax.NOTATION)).isEqualTo("PPPPTEEEEETP");
        assertThat(kinds("a\\\"1\", 0x1", true, Syntax.RUST)).isEqualTo("TEETPPPNNN");
        assertThat(kinds("0000: 4142  AB", false, Syntax.DUMP)).isEqualTo("PPPPPNNNNNTTTT");
    }

    @Test
    void theSpansAddUpToAnyLine() {
        String line = new String(Samples.awkward(), ISO_8859_1);
        for (Syntax syntax : Syntax.values()) {
            assertThat(kinds(line, false, syntax)).hasSameSizeAs(line);
        }
    }

    private static String kinds(String line, boolean continued, Syntax syntax) {
        return Highlighter.spans(line, continued, syntax).stream()
                .map(span -> span.kind().name().substring(0, 1).repeat(span.length()))
                .collect(Collectors.joining());
    }
}
