package dev.octavo.model.literal.write;

import dev.octavo.model.literal.read.Syntax;
import java.util.HexFormat;

/** Writes {@code "\x89PNG\r\n"}. */
final class CStringFormat extends SpelledFormat {
    CStringFormat() {
        super(
                "c-string",
                "C string",
                Syntax.C,
                CStringFormat::spell,
                Frame.line("\"", "\""),
                new Frame("\"", "\"\n\"", "\""));
    }

    private static String spell(int previous, int value) {
        if (previous == '?' && value == '?') {
            return "\\?"; // Two question marks side by side could start a trigraph.
        }
        // A hex escape in C swallows every hex digit that follows, unless the string ends first.
        boolean swallowed = previous != Spelling.LINE_START
                && Spelling.quoted(previous).startsWith("\\x")
                && HexFormat.isHexDigit(value);
        return (swallowed ? "\" \"" : "") + Spelling.quoted(value);
    }
}
