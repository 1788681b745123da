package dev.octavo.model.literal.write;

import dev.octavo.model.literal.read.Syntax;

/** Writes {@code []byte{0x89, 0x50}}, laid out as gofmt would. */
final class GoFormat extends SpelledFormat {
    GoFormat() {
        super(
                "go",
                "Go",
                Syntax.PYTHON,
                Spelling.hexList(),
                Frame.line("[]byte{", "}"),
                Frame.block("[]byte{", "\t", "}"));
    }
}
