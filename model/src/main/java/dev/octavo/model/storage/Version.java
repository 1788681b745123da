package dev.octavo.model.storage;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.document.Spool;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** The bytes that a file held when it had a certain stamp. */
record Version(Stamp stamp, Snapshot bytes) {
    /** The files of /proc and /sys report at most a page as their size, whatever they hold. */
    static final long UNTRUSTED_SIZE = 64 * 1024;

    /** Bounds a file that reports no size and never ends. */
    private static final long LONGEST_UNSIZED = 256L << 20;

    /**
     * Opens a file. One of at most {@code copyLimit} bytes is copied, and so is out of the reach of other programs and
     * may hold more or less than its size says, as those under /proc and /sys do.
     */
    static Version read(Path file, long copyLimit) throws IOException {
        requireRegular(file);
        Stamp stamp = Stamp.of(file).aged();
        FileChannel channel = FileChannel.open(file);
        if (stamp.size() > copyLimit) {
            return new Version(stamp, Snapshot.of(FileSource.of(file.toRealPath(), channel, stamp)));
        }
        try (channel) {
            return new Version(stamp, copy(file, channel));
        }
    }

    /** Checks without opening, because opening a pipe waits for a writer. */
    static void requireRegular(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            String kind = attributes.isDirectory() ? "a folder" : "a pipe, socket or device";
            throw new FileSystemException(file.toString(), null, "is " + kind + ", not a file");
        }
    }

    private static Snapshot copy(Path file, FileChannel channel) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(64 * 1024);
        try (Spool spool = new Spool()) {
            while (channel.read(chunk.clear()) >= 0) {
                spool.write(chunk.array(), 0, chunk.position());
                if (spool.size() > LONGEST_UNSIZED) {
                    throw new FileSystemException(
                            file.toString(),
                            null,
                            "reports no size yet holds over " + Quantities.size(LONGEST_UNSIZED)
                                    + "; copy a part of it to a file");
                }
            }
            return spool.finish();
        }
    }
}
