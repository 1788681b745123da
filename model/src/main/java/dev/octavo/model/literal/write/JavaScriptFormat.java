package dev.octavo.model.literal.write;

import dev.octavo.model.literal.read.Syntax;

/** Writes {@code new Uint8Array([0x89, 0x50])}. */
final class JavaScriptFormat extends SpelledFormat {
    JavaScriptFormat() {
        super(
                "js",
                "JavaScript",
                Syntax.PYTHON,
                Spelling.hexList(),
                Frame.line("new Uint8Array([", "])"),
                Frame.block("new Uint8Array([", "  ", "])"));
    }
}
