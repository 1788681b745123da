package dev.octavo.app.cli;

import dev.octavo.model.search.Finder;
import dev.octavo.model.search.PatternForm;
import java.io.IOException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The mixin for FILE and PATTERN, with {@code --range} and {@code --ignore-case}. */
final class SearchArguments {
    @Mixin
    private final Input input = new Input();

    @Parameters(
            index = "1",
            paramLabel = "PATTERN",
            description = "Text, or any BYTES; 'hex:89 ?? 4? 47' with wildcards; or 'regex:...' over bytes.")
    private String pattern = "";

    @Option(
            names = {"-i", "--ignore-case"},
            description = "Match ASCII letters of text or a regex in either case.")
    private boolean ignoreCase;

    Source open(Shell shell) throws IOException {
        return input.open(shell);
    }

    Finder compile() {
        return Trouble.reading("PATTERN", () -> PatternForm.compilePrefixed(pattern, ignoreCase));
    }
}
