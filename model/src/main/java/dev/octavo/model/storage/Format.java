package dev.octavo.model.storage;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;

/**
 * The kinds of file that Octavo stores. Each begins with a line that gives its kind and version: {@code octavo edits
 * 1}.
 */
enum Format {
    TEMPORARY,
    ROLLBACK,
    EDITS,
    RECENT;

    private static final int VERSION = 1;

    byte[] firstLine() {
        return (prefix() + VERSION + "\n").getBytes(US_ASCII);
    }

    String extension() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    boolean names(Path file) {
        return file.toString().endsWith(extension());
    }

    /** Reads past the first line, and throws if what follows is not in the format that this Octavo knows. */
    void readFirstLine(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0 || line.length() > 40) {
                throw Unreadable.damaged();
            }
            line.append((char) next);
        }
        if (!line.toString().equals(prefix() + VERSION)) {
            throw line.toString().matches(prefix() + "[1-9][0-9]*")
                    ? new Unreadable("was written by a newer Octavo", true)
                    : Unreadable.damaged();
        }
    }

    private String prefix() {
        return "octavo " + name().toLowerCase(Locale.ROOT) + " ";
    }

    /** The message completes a sentence about the file: "The journal ...". */
    static final class Unreadable extends IOException {
        private static final long serialVersionUID = 1;

        final boolean newer;

        private Unreadable(String message, boolean newer) {
            super(message);
            this.newer = newer;
        }

        static Unreadable damaged() {
            return new Unreadable("is damaged", false);
        }
    }
}
