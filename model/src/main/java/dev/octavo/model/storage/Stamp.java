package dev.octavo.model.storage;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;

/**
 * What the file system tells of a file, from which a change to its bytes shows without reading them.
 *
 * @param key the same for all names of one file, and for no other file while that one is open
 * @param inode 0 where the platform has none
 * @param modified in nanoseconds since 1970; programs can set it
 * @param changed when bytes or attributes last changed; programs cannot set it
 * @param access mode, owner and group
 */
record Stamp(String key, long inode, int links, long size, long modified, long changed, String access) {
    private static final boolean UNIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("unix");

    /** Kernels take file times from a clock that advances at least this often. */
    private static final long TICK = TimeUnit.MILLISECONDS.toNanos(11);

    static Stamp of(Path file) throws IOException {
        if (!UNIX) {
            BasicFileAttributes basic = Files.readAttributes(file, BasicFileAttributes.class);
            long modified = nanos(basic.lastModifiedTime());
            return new Stamp(
                    file.toRealPath() + " " + basic.creationTime(), 0, 1, basic.size(), modified, modified, "");
        }
        Map<String, Object> all =
                Files.readAttributes(file, "unix:dev,ino,nlink,size,lastModifiedTime,ctime,mode,uid,gid");
        Function<String, Object> unix = name -> Objects.requireNonNull(all.get(name));
        return new Stamp(
                unix.apply("dev") + ":" + unix.apply("ino"),
                (Long) unix.apply("ino"),
                (Integer) unix.apply("nlink"),
                (Long) unix.apply("size"),
                nanos((FileTime) unix.apply("lastModifiedTime")),
                nanos((FileTime) unix.apply("ctime")),
                unix.apply("mode") + ":" + unix.apply("uid") + ":" + unix.apply("gid"));
    }

    /** Returns nothing if there is no such file. */
    static Optional<Stamp> find(Path file) throws IOException {
        try {
            return Optional.of(of(file));
        } catch (NoSuchFileException missing) {
            return Optional.empty();
        }
    }

    /** Returns whether the bytes are untouched since an earlier stamp. A new mode, owner or link is no such touch. */
    boolean showsNoWriteSince(Stamp earlier) {
        boolean explained = links != earlier.links || !access.equals(earlier.access);
        return looksLike(earlier) && (changed == earlier.changed || explained);
    }

    /** Compares only what renaming the file, or rolling it back, leaves alone. */
    boolean looksLike(Stamp other) {
        return key.equals(other.key) && size == other.size && modified == other.modified;
    }

    /** Waits, if the file changed just now, until the next write is sure to get another stamp. */
    Stamp aged() {
        long age = nanos(FileTime.from(Instant.now())) - changed;
        long until = System.nanoTime() + (age < 0 ? 0 : TICK - age);
        for (long left = until - System.nanoTime(); left > 0; left = until - System.nanoTime()) {
            LockSupport.parkNanos(left);
        }
        return this;
    }

    private static long nanos(FileTime time) {
        return time.to(TimeUnit.NANOSECONDS);
    }
}
