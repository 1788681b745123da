package dev.octavo.ui.kit;

import dev.octavo.model.bytes.BytestringException;
import dev.octavo.model.input.InputException;
import dev.octavo.model.storage.Failures;
import dev.octavo.model.storage.Folders;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;

/** Words any failure for the user. The stack trace of a bug goes to a file, for a report. */
public final class Problems {
    /** Begins the wording of every failure that is Octavo's own fault. */
    public static final String BUG = "Octavo hit a bug";

    private Problems() {}

    public static String describe(Throwable failure) {
        if (failure instanceof UncheckedIOException && failure.getCause() instanceof IOException cause) {
            return describe(cause);
        }
        if (failure instanceof IOException io) {
            return Failures.describe(io);
        }
        if (failure instanceof InputException || failure instanceof BytestringException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "There was not enough memory. Try a smaller selection.";
        }
        return BUG + " (" + failure.getClass().getSimpleName() + ")." + log(failure);
    }

    private static String log(Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        Path log = Folders.current().state().resolve("last-bug.log");
        try {
            Files.createDirectories(log.getParent());
            Files.writeString(log, Instant.now() + "\n" + trace);
            return " The details are in " + log + ".";
        } catch (IOException unwritable) {
            return "";
        }
    }
}
