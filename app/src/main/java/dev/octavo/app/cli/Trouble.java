package dev.octavo.app.cli;

import dev.octavo.model.input.InputException;
import java.util.function.Supplier;

/** Ends a run with exit status 2. The message is one line for the user, which names the cause and the place. */
final class Trouble extends RuntimeException {
    private static final long serialVersionUID = 1;

    Trouble(String message) {
        super(message);
    }

    Trouble(String message, Throwable cause) {
        super(message, cause);
    }

    /** Returns what the reader makes of an argument. If it refuses, the message names the option or parameter too. */
    static <T> T reading(String argument, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InputException e) {
            throw new Trouble(argument + ": " + e.getMessage(), e);
        }
    }
}
