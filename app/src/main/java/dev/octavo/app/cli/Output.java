package dev.octavo.app.cli;

import dev.octavo.model.document.Snapshot;
import dev.octavo.model.storage.Storage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for {@code -o}. A file gets the whole result or stays as it was. */
final class Output {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file instead of standard output.")
    private @Nullable String file;

    boolean isGiven() {
        return file != null;
    }

    /** Returns whether text for this output may have colours. */
    boolean isColoured(Shell shell) {
        return file == null && shell.isColoured();
    }

    /** Writes text, which is fit for a terminal. */
    void text(Shell shell, Storage.Content content) throws IOException {
        if (file == null || isStandard(file)) {
            content.writeTo(shell.out());
        } else {
            shell.save(content, target(file));
        }
    }

    /** Writes raw bytes, which go to a terminal only after {@code -o -}. */
    void bytes(Shell shell, Storage.Content content) throws IOException {
        checkTakesBytes(shell);
        text(shell, content);
    }

    void bytes(Shell shell, Snapshot bytes) throws IOException {
        if (file == null || isStandard(file)) {
            bytes(shell, out -> bytes.writeTo(out, shell.progress("Writing")));
        } else {
            shell.save(bytes, target(file), shell.progress("Writing"));
        }
    }

    /** Refuses now what {@code bytes} would refuse later, so that no long work is done in vain. */
    void checkTakesBytes(Shell shell) {
        if (file == null && shell.isTerminal()) {
            throw new Trouble("raw bytes can garble a terminal: use -o FILE or a pipe, or -o - to print them anyway");
        }
    }

    /** A path forgets its last slash, so {@code -o a/} would replace the file {@code a}. */
    private static Path target(String name) {
        if (name.endsWith("/") || name.endsWith(File.separator)) {
            throw new Trouble(name + ": -o needs a file, not a folder");
        }
        return Shell.path(name);
    }

    private static boolean isStandard(String name) {
        return Set.of(Shell.STANDARD, "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1")
                .contains(name);
    }
}
