package dev.octavo.model.storage;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The file that a save will write, as the save first found it.
 *
 * @param path with every link followed
 * @param stamp null if there is no such file yet
 */
record Target(Path path, @Nullable Stamp stamp) {
    private static final int MOST_LINKS = 40;

    static Target of(Path file) throws IOException {
        if (Stamp.find(file).isPresent()) {
            Version.requireRegular(file);
            if (!Attributes.isWritable(file)) {
                throw new AccessDeniedException(file.toString(), null, "is read-only");
            }
            return new Target(file.toRealPath(), Stamp.of(file).aged());
        }
        Path path = file.toAbsolutePath();
        for (int i = 0; i < MOST_LINKS && Files.isSymbolicLink(path); i++) {
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        Path folder = path.getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new NoSuchFileException(file.toString(), null, "there is no folder " + folder);
        }
        return new Target(folder.toRealPath().resolve(path.getFileName()), null);
    }

    Path folder() {
        return Objects.requireNonNull(path.getParent());
    }

    boolean isHardLinked() {
        return stamp != null && stamp.links() > 1;
    }

    void requireUnchanged() throws IOException {
        Optional<Stamp> now = Stamp.find(path);
        if (now.isPresent() && (stamp == null || !now.get().showsNoWriteSince(stamp))) {
            throw new ChangedException(path, "another program changed it during the save");
        }
    }
}
