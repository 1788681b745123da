package dev.octavo.app.cli;

import java.io.IOException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The mixin for a first argument FILE with {@code --range}. For any other shape, use {@link RangeOption} alone. */
final class Input {
    @Parameters(index = "0", paramLabel = "FILE", description = "The file to read; - is standard input.")
    private String file = "";

    @Mixin
    private final RangeOption range = new RangeOption();

    Source open(Shell shell) throws IOException {
        return range.open(shell, file);
    }
}
