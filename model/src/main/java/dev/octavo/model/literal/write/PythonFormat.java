package dev.octavo.model.literal.write;

import dev.octavo.model.literal.read.Syntax;

/** Writes {@code b"\x89PNG\r\n"}. */
final class PythonFormat extends SpelledFormat {
    PythonFormat() {
        super(
                "python",
                "Python",
                Syntax.PYTHON,
                (previous, value) -> Spelling.quoted(value),
                Frame.line("b\"", "\""),
                new Frame("(\n    b\"", "\"\n    b\"", "\"\n)"));
    }
}
