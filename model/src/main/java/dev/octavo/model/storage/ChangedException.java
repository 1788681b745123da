package dev.octavo.model.storage;

import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** Another program has changed a file, so going on would lose its bytes or mix them with ours. */
public final class ChangedException extends FileSystemException {
    private static final long serialVersionUID = 1;

    ChangedException(Path file) {
        this(file, "another program has changed it since it was read");
    }

    ChangedException(Path file, String reason) {
        super(file.toString(), null, reason);
    }
}
