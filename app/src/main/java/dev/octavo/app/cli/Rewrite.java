package dev.octavo.app.cli;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.storage.Storage;
import java.io.IOException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin for a command that changes bytes: {@code -o} or {@code --in-place}. */
final class Rewrite {
    @Mixin
    private final Output output = new Output();

    @Option(names = "--in-place", description = "Write the result back to FILE.")
    private boolean inPlace;

    /** Refuses now what {@code write} would refuse later, so that no long work is done in vain. */
    void check(Shell shell, Source source) {
        check(shell, source.name());
    }

    /** The same before the input is opened, which for standard input would wait. */
    void check(Shell shell, String input) {
        if (!inPlace) {
            output.checkTakesBytes(shell);
        } else if (output.isGiven()) {
            throw new Trouble("give -o or --in-place, not both");
        } else if (input.equals(Shell.STANDARD)) {
            throw new Trouble("--in-place needs a file, not standard input");
        }
    }

    /** Writes bytes that were made from the range: alone, or in place with the rest of the file round them. */
    void writeForRange(Shell shell, Source source, Snapshot bytes) throws IOException {
        if (inPlace) {
            write(shell, source, source.bytes().replace(source.range(), bytes));
        } else {
            output.bytes(shell, bytes);
        }
    }

    /** As {@link #writeForRange}, for text, which is fit for a terminal. */
    void writeTextForRange(Shell shell, Source source, Storage.Content text) throws IOException {
        if (inPlace) {
            write(shell, source, source.withRangeAs(text, shell.progress("Saving")));
        } else {
            output.text(shell, text);
        }
    }

    /** Writes the whole of the source with the edit applied. */
    void write(Shell shell, Source source, Edit edit) throws IOException {
        write(shell, source, edit.applyTo(source.bytes()));
    }

    /** Writes the whole result. A file is not written back if the result is the source's own snapshot. */
    void write(Shell shell, Source source, Snapshot result) throws IOException {
        check(shell, source);
        if (!inPlace) {
            output.bytes(shell, result);
        } else if (!result.equals(source.bytes())) {
            shell.save(result, Shell.path(source.name()), shell.progress("Saving"));
        }
    }

    /** Writes a whole result that is made as it is written. */
    void write(Shell shell, Source source, Storage.Content result) throws IOException {
        check(shell, source);
        if (inPlace) {
            shell.save(result, Shell.path(source.name()));
        } else {
            output.bytes(shell, result);
        }
    }
}
