package dev.octavo.model.storage;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.octavo.model.document.ByteSource;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.document.Spool;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.UUID;

/** Reads and writes whole files. Word what it throws with {@link Failures#describe}. Any thread may call it. */
public final class Storage {
    private Storage() {}

    /** Returns a file's bytes without reading them. The file stays open until no snapshot needs it. */
    public static Snapshot open(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            String kind = attributes.isDirectory() ? "a folder" : "a pipe, socket or device";
            throw new FileSystemException(file.toString(), null, "is " + kind + ", not a file");
        }
        if (attributes.size() == 0) {
            try (InputStream in = Files.newInputStream(file);
                    Spool spool = new Spool()) {
                in.transferTo(spool);
                return spool.finish();
            }
        }
        return Snapshot.of(new Source(FileChannel.open(file), attributes.size()));
    }

    /** Makes the file hold the bytes, which may come from that same file. If it fails, the file is as it was. */
    public static void save(Snapshot bytes, Path file, Progress progress) throws IOException {
        write(file, out -> bytes.writeTo(out, progress));
    }

    /** Makes the file hold what the content writes. If either fails, the file is as it was. */
    public static void write(Path file, Content content) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path temporary = target.resolveSibling(".octavo-" + UUID.randomUUID());
        try {
            try (FileChannel channel = FileChannel.open(temporary, CREATE_NEW, WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            Files.move(temporary, target, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Writes a file's bytes to a buffered stream, which it need not close. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private record Source(FileChannel channel, long size) implements ByteSource {
        @Override
        public void read(long offset, byte[] into, int at, int length) throws IOException {
            ByteBuffer bytes = ByteBuffer.wrap(into, at, length);
            while (bytes.hasRemaining()) {
                if (channel.read(bytes, offset + bytes.position() - at) < 0) {
                    throw new IOException("another program has cut the file short");
                }
            }
        }
    }
}
