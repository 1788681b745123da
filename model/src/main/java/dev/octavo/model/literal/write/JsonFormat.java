package dev.octavo.model.literal.write;

import dev.octavo.model.literal.read.Syntax;

/** Writes {@code [137, 80]}. */
final class JsonFormat extends SpelledFormat {
    JsonFormat() {
        super(
                "json",
                "JSON",
                Syntax.PYTHON,
                Spelling.separated(", ", Integer::toString),
                Frame.line("[", "]"),
                new Frame("[\n  ", ",\n  ", "\n]"));
    }
}
