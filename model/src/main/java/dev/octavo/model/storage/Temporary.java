package dev.octavo.model.storage;

import dev.octavo.model.document.Progress;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UTFDataFormatException;
import java.nio.ByteBuffer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A file beside a save's target, which is gone once closed. A note in the journal folder says where it is, so that
 * the next Octavo can remove it if this one is killed.
 */
final class Temporary implements Closeable {
    private static final String PREFIX = ".octavo-";
    private static final String SUFFIX = ".tmp";

    private final Disk disk;
    private final Path path;
    private final @Nullable Claim note;
    private final AtExit atExit = new AtExit(this::removeQuietly);

    private Temporary(Disk disk, Path path, @Nullable Claim note) {
        this.disk = disk;
        this.path = path;
        this.note = note;
    }

    /** Picks a name in the folder. The caller creates the file. */
    static Temporary in(Path folder, Disk disk, Path journals) {
        Claim note = note(folder, disk, journals);
        return new Temporary(disk, name(folder, note == null ? UUID.randomUUID().toString() : note.stem()), note);
    }

    /** Removes the file that a dead process's note tells of. Returns false for a note that cannot be understood. */
    static boolean removeLitter(Claim note, Disk disk) throws IOException {
        DataInputStream in = new DataInputStream(note.bytes().stream(Progress.NONE));
        try {
            Format.TEMPORARY.readFirstLine(in);
            disk.delete(name(Path.of(in.readUTF()), note.stem()));
        } catch (Format.Unreadable unreadable) {
            return !unreadable.newer;
        } catch (EOFException | UTFDataFormatException | InvalidPathException torn) {
            // The file is made only after its note is whole.
        }
        return true;
    }

    static boolean isOne(@Nullable String file) {
        return file != null && file.contains(PREFIX) && file.endsWith(SUFFIX);
    }

    Path path() {
        return path;
    }

    /** Never fails: the save has succeeded or failed by now, and what cannot be removed is left to the next Octavo. */
    @Override
    public void close() {
        atExit.cancel();
        removeQuietly();
    }

    private void removeQuietly() {
        try (Claim held = note) {
            disk.delete(path);
            if (held != null) {
                disk.delete(held.path());
            }
        } catch (IOException leftForLater) {
            // The note stays, and leads the next Octavo to the file.
        }
    }

    /** Returns null if no note can be written, which is no reason to refuse a save. */
    private static @Nullable Claim note(Path folder, Disk disk, Path journals) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            bytes.writeBytes(Format.TEMPORARY.firstLine());
            new DataOutputStream(bytes).writeUTF(folder.toString());
            Claim note = Claim.create(disk, journals, "", Format.TEMPORARY.extension());
            try {
                disk.write(note.channel(), ByteBuffer.wrap(bytes.toByteArray()), 0);
                return note;
            } catch (IOException failure) {
                note.close();
                disk.delete(note.path());
                throw failure;
            }
        } catch (IOException noJournalFolder) {
            return null;
        }
    }

    private static Path name(Path folder, String stem) {
        return folder.resolve(PREFIX + stem + SUFFIX);
    }
}
