package dev.octavo.model.document;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Collects a result of any size in bounded memory. Past 1 MiB it goes to a temporary file that only the user can read,
 * and that is gone once no snapshot needs it or the process ends. Use it in a try-with-resources: closing it before
 * {@link #finish} frees the file at once.
 */
public final class Spool extends OutputStream {
    private static final int MEMORY = 1 << 20;

    private byte[] buffer = new byte[256];
    private int buffered;
    private @Nullable FileChannel file;
    private long spilled;
    private boolean finished;

    /** Returns how many bytes were written so far. */
    public long size() {
        return spilled + buffered;
    }

    @Override
    public void write(int value) throws IOException {
        makeRoom();
        buffer[buffered++] = (byte) value;
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        Objects.checkFromIndexSize(from, length, bytes.length);
        for (int done = 0; done < length; ) {
            makeRoom();
            int count = Math.min(length - done, buffer.length - buffered);
            System.arraycopy(bytes, from + done, buffer, buffered, count);
            buffered += count;
            done += count;
        }
    }

    /** Returns what was written so far, which other threads may read while writing goes on, until an early close. */
    public Snapshot soFar() {
        Snapshot recent = Snapshot.of(new MemorySource(Arrays.copyOf(buffer, buffered)));
        return file == null ? recent : Snapshot.of(new Spilled(file, spilled)).concat(recent);
    }

    /** Returns all that was written, as one piece. Nothing may be written afterwards. */
    public Snapshot finish() throws IOException {
        Snapshot result = file == null
                ? Snapshot.of(new MemorySource(Arrays.copyOf(buffer, buffered)))
                : Snapshot.of(new Spilled(spill(), spilled));
        finished = true;
        return result;
    }

    @Override
    public void close() throws IOException {
        if (file != null && !finished) {
            file.close();
        }
    }

    private void makeRoom() throws IOException {
        if (buffered < buffer.length) {
            return;
        }
        if (buffer.length < MEMORY) {
            buffer = Arrays.copyOf(buffer, buffer.length * 4);
        } else {
            spill();
        }
    }

    private FileChannel spill() throws IOException {
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile(Place.FOLDER, "octavo", ".spool"), READ, WRITE, DELETE_ON_CLOSE);
        }
        ByteBuffer bytes = ByteBuffer.wrap(buffer, 0, buffered);
        while (bytes.hasRemaining()) {
            spilled += file.write(bytes);
        }
        buffered = 0;
        return file;
    }

    /** Found on the first spill. Many Linux systems hold /tmp in memory, which is what spilling is to spare. */
    private static final class Place {
        static final Path FOLDER = find();

        private static Path find() {
            Path usual = Path.of(System.getProperty("java.io.tmpdir"));
            Path onDisk = Path.of("/var/tmp");
            try {
                boolean inMemory = usual.equals(Path.of("/tmp"))
                        && Files.getFileStore(usual).type().equals("tmpfs");
                return inMemory && Files.isWritable(onDisk) ? onDisk : usual;
            } catch (IOException unknown) {
                return usual;
            }
        }
    }

    /** The JDK closes the channel when it becomes unreachable. */
    private record Spilled(FileChannel file, long size) implements ByteSource {
        @Override
        public void read(long offset, byte[] into, int at, int length) throws IOException {
            ByteBuffer bytes = ByteBuffer.wrap(into, at, length);
            while (bytes.hasRemaining()) {
                if (file.read(bytes, offset + bytes.position() - at) < 0) {
                    throw new EOFException("A temporary file was cut short");
                }
            }
        }
    }
}
