package dev.octavo.app.cli;

import dev.octavo.model.bytes.Grammar;
import dev.octavo.model.input.Names;
import java.util.List;
import picocli.CommandLine.Option;

/** The mixin for {@code --grammar}. */
final class GrammarOption {
    @Option(
            names = "--grammar",
            paramLabel = "G",
            description = "Where delimiters stand: infix (the default), strict-infix, prefix or suffix.")
    private String name = "infix";

    Grammar grammar() {
        return Trouble.reading("--grammar", () -> Names.parse(name, List.of(Grammar.values())));
    }
}
