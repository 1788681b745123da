package dev.octavo.model.storage;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.octavo.model.document.Snapshot;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/**
 * A journal file that this process holds and no other may touch. The hold is a lock, so it ends with the process
 * however that ends. A journal keeps the part of its name before the dot for life.
 */
final class Claim implements Closeable {
    /** Closing any channel to a file drops all of the process's locks on it, so held files must not even be opened. */
    private static final Set<String> HELD = ConcurrentHashMap.newKeySet();

    /** Windows bars reading what is locked, so the lock lies past any content. */
    private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

    private final Path folder;
    private final String stem;
    private final FileChannel channel;
    private final FileLock lock;
    private final AtomicBoolean released = new AtomicBoolean();
    private Path path;

    private Claim(Path path, FileChannel channel, FileLock lock) {
        this.path = path;
        this.channel = channel;
        this.lock = lock;
        folder = Objects.requireNonNull(path.getParent());
        stem = stem(path);
    }

    /** Creates a file that only the user can read, named by the prefix, a random part and the extension. */
    static Claim create(Disk disk, Path folder, String prefix, String extension) throws IOException {
        Files.createDirectories(folder, Disk.permissions("rwx------"));
        while (true) {
            Path path = folder.resolve(prefix + Long.toUnsignedString(new Random().nextLong(), 36) + extension);
            disk.create(path, true);
            // Another Octavo can take the empty file for litter before it is locked.
            Optional<Claim> claim = take(path);
            if (claim.isPresent()) {
                return claim.get();
            }
        }
    }

    /** Returns nothing if a running Octavo holds the file, or it is gone. */
    static Optional<Claim> take(Path path) throws IOException {
        if (!HELD.add(stem(path))) {
            return Optional.empty();
        }
        Optional<Claim> claim = Optional.empty();
        try {
            claim = lock(path);
        } catch (NoSuchFileException gone) {
            // Its owner has just finished with it.
        } finally {
            if (claim.isEmpty()) {
                HELD.remove(stem(path));
            }
        }
        return claim;
    }

    /** Returns a folder's files by name; none if there is no such folder. */
    static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    Path path() {
        return path;
    }

    String stem() {
        return stem;
    }

    FileChannel channel() {
        return channel;
    }

    Snapshot bytes() throws IOException {
        return Snapshot.of(new ChannelSource(path, channel, channel.size()));
    }

    void changeExtension(Disk disk, String extension) throws IOException {
        Path renamed = folder.resolve(stem + extension);
        disk.rename(path, renamed);
        path = renamed;
        disk.forceFolder(folder);
    }

    /** Keeps the file for the user, under a name that Octavo no longer looks at. */
    void setAside() throws IOException {
        changeExtension(new Disk(), ".kept");
    }

    /** Lets go of the file, but leaves its {@link #bytes} readable for as long as they are needed. */
    void release() throws IOException {
        if (!released.getAndSet(true)) {
            try {
                lock.release();
            } finally {
                HELD.remove(stem);
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            release();
        }
    }

    private static Optional<Claim> lock(Path path) throws IOException {
        FileChannel channel = FileChannel.open(path, READ, WRITE);
        FileLock lock = channel.tryLock(LOCKED_BYTE, 1, false);
        if (lock == null || !Files.exists(path)) {
            channel.close();
            return Optional.empty();
        }
        return Optional.of(new Claim(path, channel, lock));
    }

    private static String stem(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.substring(0, name.lastIndexOf('.'));
    }
}
