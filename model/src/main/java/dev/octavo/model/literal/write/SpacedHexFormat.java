package dev.octavo.model.literal.write;

import dev.octavo.model.literal.read.Syntax;

/** Writes {@code 89 50}. */
final class SpacedHexFormat extends SpelledFormat {
    SpacedHexFormat() {
        super(
                "hex-spaced",
                "Hex with spaces",
                Syntax.HEX,
                Spelling.separated(" ", Spelling::hex),
                Frame.line("", ""),
                new Frame("", "\n", ""));
    }
}
