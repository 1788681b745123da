package dev.octavo.model.literal.write;

import dev.octavo.model.literal.read.Syntax;

/** Writes {@code new byte[] { 0x89, 0x50 }}. */
final class CSharpFormat extends SpelledFormat {
    CSharpFormat() {
        super(
                "csharp",
                "C#",
                Syntax.C,
                Spelling.hexList(),
                Frame.line("new byte[] { ", " }"),
                Frame.block("new byte[] {", "    ", "}"));
    }
}
