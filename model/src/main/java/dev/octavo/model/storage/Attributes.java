package dev.octavo.model.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.List;

/** Carries what a file has besides its bytes over to the file that will replace it. */
final class Attributes {
    private static final Path GNU_CP = Path.of("/bin/cp");

    private Attributes() {}

    /** Gives a new, empty file the model's attributes. Returns false if the user may not set them all. */
    static boolean copy(Path model, Path file) throws IOException {
        try {
            copyExtended(model, file);
            if (Disk.POSIX) {
                copyOwner(model, file);
                copyAccessLists(model, file);
                copyMode(model, file);
            } else {
                copyWindowsAccess(model, file);
            }
            return true;
        } catch (FileSystemException refused) {
            return false;
        }
    }

    /** Needed again after writing, which clears the set-user-ID and set-group-ID bits. */
    static void copyMode(Path model, Path file) throws IOException {
        if (Disk.POSIX) {
            copyUnix("unix:mode", model, file);
        }
    }

    /** Returns whether the user may write the file. One that has no write bit at all is read-only for root too. */
    static boolean isWritable(Path file) throws IOException {
        return Files.isWritable(file) && (!Disk.POSIX || ((Integer) Files.getAttribute(file, "unix:mode") & 0222) != 0);
    }

    private static void copyOwner(Path model, Path file) throws IOException {
        copyUnix("unix:gid", model, file);
        copyUnix("unix:uid", model, file);
    }

    /** Sets nothing that is right already, because file systems without owners refuse even that. */
    private static void copyUnix(String name, Path model, Path file) throws IOException {
        Object wanted = Files.getAttribute(model, name);
        if (!wanted.equals(Files.getAttribute(file, name))) {
            Files.setAttribute(file, name, wanted);
        }
    }

    private static void copyExtended(Path model, Path file) throws IOException {
        UserDefinedFileAttributeView from = Files.getFileAttributeView(model, UserDefinedFileAttributeView.class);
        if (from == null) {
            return;
        }
        for (String name : names(from)) {
            ByteBuffer value = ByteBuffer.allocate(from.size(name));
            from.read(name, value);
            Files.getFileAttributeView(file, UserDefinedFileAttributeView.class).write(name, value.flip());
        }
    }

    private static List<String> names(UserDefinedFileAttributeView view) {
        try {
            return view.list();
        } catch (IOException unsupported) {
            return List.of();
        }
    }

    /** Java cannot reach Linux's access control lists and security labels; GNU cp can. Without it they are left out. */
    private static void copyAccessLists(Path model, Path file) throws IOException {
        if (System.getProperty("os.name").equals("Linux") && Files.isExecutable(GNU_CP)) {
            // The file is handed over open: by name, a cp that outlived a killed Octavo could create it anew.
            new ProcessBuilder(
                            GNU_CP.toString(),
                            "--attributes-only",
                            "--preserve=all",
                            "--no-preserve=timestamps",
                            "--",
                            model.toString(),
                            "/proc/self/fd/1")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .redirectOutput(ProcessBuilder.Redirect.appendTo(file.toFile()))
                    .start()
                    .onExit()
                    .join();
        }
    }

    private static void copyWindowsAccess(Path model, Path file) throws IOException {
        AclFileAttributeView from = Files.getFileAttributeView(model, AclFileAttributeView.class);
        if (from != null) {
            Files.getFileAttributeView(file, AclFileAttributeView.class).setAcl(from.getAcl());
        }
    }
}
