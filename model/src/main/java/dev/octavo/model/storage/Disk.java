package dev.octavo.model.storage;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;

/** Every step by which a save changes the disk, in one place, so that tests can fail or stop each of them. */
class Disk {
    static final boolean POSIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("posix");

    /** Creates a file that only the user can read, or one whose mode the umask decides. */
    void create(Path file, boolean secret) throws IOException {
        Files.createFile(file, secret ? permissions("rw-------") : new FileAttribute<?>[0]);
    }

    /** Returns false if the file cannot be given the model's owner, group, mode or extended attributes. */
    boolean copyAttributes(Path model, Path file) throws IOException {
        return Attributes.copy(model, file);
    }

    FileChannel open(Path file) throws IOException {
        return FileChannel.open(file, READ, WRITE, LinkOption.NOFOLLOW_LINKS);
    }

    void write(FileChannel file, ByteBuffer bytes, long offset) throws IOException {
        for (long at = offset; bytes.hasRemaining(); ) {
            at += file.write(bytes, at);
        }
    }

    /** Cuts the file, or lengthens it with zeros that take no space where the file system allows. */
    void resize(FileChannel file, long size) throws IOException {
        if (file.size() < size) {
            write(file, ByteBuffer.allocate(1), size - 1);
        } else {
            file.truncate(size);
        }
    }

    void force(FileChannel file) throws IOException {
        file.force(true);
    }

    void rename(Path from, Path to) throws IOException {
        Files.move(from, to, ATOMIC_MOVE);
    }

    /** Makes a rename last, where that can be asked for: Windows and some network file systems have no way to. */
    void forceFolder(Path folder) {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // The rename has happened. A power cut may take it back, but cannot tear it.
        }
    }

    void delete(Path file) throws IOException {
        Files.deleteIfExists(file);
    }

    /** Returns how many bytes more fit in a folder; no limit if its file system does not say. */
    long freeSpace(Path folder) {
        File asFile = folder.toFile();
        return asFile.getTotalSpace() == 0 ? Long.MAX_VALUE : asFile.getUsableSpace();
    }

    static FileAttribute<?>[] permissions(String mode) {
        return POSIX
                ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode))}
                : new FileAttribute<?>[0];
    }
}
