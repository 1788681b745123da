package dev.octavo.app.cli;

import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.Offsets;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for {@code --range}. */
final class RangeOption {
    @Option(names = "--range", paramLabel = "RANGE", description = "Only these bytes: START..END or START+LENGTH.")
    private @Nullable String text;

    Source open(Shell shell, String file) throws IOException {
        Snapshot bytes = shell.open(file);
        return new Source(file, bytes, within(bytes));
    }

    /** Returns the chosen range of the bytes, or all of them. */
    Range within(Snapshot bytes) {
        String given = text;
        return given == null
                ? bytes.range()
                : Trouble.reading("--range", () -> Offsets.parseRange(given, bytes.size()));
    }
}
