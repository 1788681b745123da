package dev.octavo.model.storage;

import static java.nio.file.StandardOpenOption.WRITE;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads and writes whole files. Word what it throws with {@link Failures#describe}. Any thread may call it. */
public final class Storage {
    private Storage() {}

    /**
     * Returns a file's bytes without reading them, unless they are few. The file stays open until no snapshot needs it.
     * A file that an unfinished save has left half written is put right first, or refused if it cannot be.
     */
    public static Snapshot open(Path file) throws IOException {
        for (Settlement settlement : Saver.standard().settler().settle(file)) {
            if (!settlement.whole()) {
                throw new FileSystemException(file.toString(), null, settlement.message());
            }
        }
        return Version.read(file, Version.UNTRUSTED_SIZE).bytes();
    }

    /**
     * Makes the file hold the bytes, which may come from that same file. If it fails, the file is as it was. A pipe or
     * device is simply written to.
     *
     * @throws ChangedException if another program has changed a file that the bytes are read from,
     *     or changes this one meanwhile
     */
    public static void save(Snapshot bytes, Path file, Progress progress) throws IOException {
        if (isStream(file)) {
            write(file, out -> bytes.writeTo(out, progress));
        } else {
            Saver saver = Saver.standard();
            naming(file, () -> saver.save(bytes, saver.target(file), null, progress));
        }
    }

    /** As {@link #save}, for what the content writes. If the content fails, the file is as it was. */
    public static void write(Path file, Content content) throws IOException {
        if (isStream(file)) {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, WRITE))) {
                content.writeTo(out);
            }
        } else {
            Saver saver = Saver.standard();
            naming(file, () -> saver.write(content, saver.target(file)));
        }
    }

    private static boolean isStream(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    }

    /** Has an error name the user's file, and not a temporary one or none. */
    private static void naming(Path file, Save save) throws IOException {
        try {
            save.run();
        } catch (IOException failure) {
            boolean unnamed = failure.getClass() == IOException.class;
            if (unnamed || (failure instanceof FileSystemException named && Temporary.isOne(named.getFile()))) {
                FileSystemException renamed = new FileSystemException(file.toString(), null, Failures.reason(failure));
                renamed.initCause(failure);
                throw renamed;
            }
            throw failure;
        }
    }

    /** Writes a file's bytes to a buffered stream, which it need not close. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private interface Save {
        void run() throws IOException;
    }
}
