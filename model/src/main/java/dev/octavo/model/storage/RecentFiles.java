package dev.octavo.model.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files last opened or saved, newest first. */
public record RecentFiles(Path store) {
    private static final int MOST = 12;

    public static RecentFiles standard() {
        return new RecentFiles(Folders.current().state().resolve("files" + Format.RECENT.extension()));
    }

    /**
     * Returns no files if the list is damaged, and throws if it is a newer Octavo's, which must not be written over.
     */
    public List<Path> list() throws IOException {
        try (InputStream in = new ByteArrayInputStream(Files.readAllBytes(store))) {
            Format.RECENT.readFirstLine(in);
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> Path.of(URI.create(line)))
                    .toList();
        } catch (Format.Unreadable unreadable) {
            if (unreadable.newer) {
                throw new FileSystemException(store.toString(), null, unreadable.getMessage());
            }
            return List.of();
        } catch (NoSuchFileException | IllegalArgumentException | FileSystemNotFoundException none) {
            return List.of();
        }
    }

    /** Returns a list with the file at its head. */
    public static List<Path> with(Path file, List<Path> files) {
        return Stream.concat(Stream.of(file), files.stream())
                .distinct()
                .limit(MOST)
                .toList();
    }

    public void write(List<Path> files) throws IOException {
        Files.createDirectories(store.getParent(), Disk.permissions("rwx------"));
        ByteArrayOutputStream lines = new ByteArrayOutputStream();
        lines.writeBytes(Format.RECENT.firstLine());
        files.forEach(file -> lines.writeBytes((file.toUri() + "\n").getBytes(UTF_8)));
        Storage.save(Snapshot.of(lines.toByteArray()), store, Progress.NONE);
    }
}
