package dev.octavo.model.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class InputExceptionTest {
    @Test
    void aQuoteIsCutShortAndShowsInvisibleCharacters() {
        assertThat(InputException.quote("a\n" + Character.toString(0x202e))).isEqualTo("\"a\\n\\x202e;\"");
        assertThat(InputException.quote("a".repeat(41))).isEqualTo("\"" + "a".repeat(40) + "...\"");
    }
}
