package dev.octavo.ui.kit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks the user for files. Each call waits for the answer, and starts beside the file {@code near} if there is one. */
public interface FilePicker {
    List<Path> openMany(String title, @Nullable Path near);

    Optional<Path> open(String title, @Nullable Path near);

    /** The picker asks before it returns a file that exists. */
    Optional<Path> save(String title, @Nullable Path near, String suggestedName);

    Optional<Path> folder(String title, @Nullable Path near);
}
