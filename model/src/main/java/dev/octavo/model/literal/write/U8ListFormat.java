package dev.octavo.model.literal.write;

import dev.octavo.model.literal.read.Syntax;

/** Writes {@code #u8(137 80)}. */
final class U8ListFormat extends SpelledFormat {
    U8ListFormat() {
        super(
                "u8-list",
                "Scheme #u8(…)",
                Syntax.SCHEME,
                Spelling.separated(" ", Integer::toString),
                Frame.line("#u8(", ")"),
                new Frame("#u8(", "\n    ", ")"));
    }
}
