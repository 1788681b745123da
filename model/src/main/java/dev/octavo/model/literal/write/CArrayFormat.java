package dev.octavo.model.literal.write;

import dev.octavo.model.literal.read.Syntax;

/** Writes the initializer {@code {0x89, 0x50}}, for an array of {@code unsigned char}. */
final class CArrayFormat extends SpelledFormat {
    CArrayFormat() {
        super("c-array", "C array", Syntax.C, Spelling.hexList(), Frame.line("{", "}"), Frame.block("{", "    ", "}"));
    }
}
