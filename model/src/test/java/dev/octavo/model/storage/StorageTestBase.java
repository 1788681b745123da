package dev.octavo.model.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a folder for its files, and folders of its own for journals. */
abstract class StorageTestBase {
    /** A copy limit under which every file is read in place, as a large one is. */
    static final long AS_LARGE = 0;

    Path folder;
    Path journals;
    Path home;
    private String formerHome;

    @BeforeEach
    void makeFolders(@TempDir Path root) throws IOException {
        home = root.toRealPath();
        folder = Files.createDirectory(home.resolve("files"));
        formerHome = System.setProperty(Folders.HOME_PROPERTY, home.toString());
        journals = Saver.standard().journals();
    }

    @AfterEach
    void restoreHome() {
        if (formerHome == null) {
            System.clearProperty(Folders.HOME_PROPERTY);
        } else {
            System.setProperty(Folders.HOME_PROPERTY, formerHome);
        }
    }

    static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }

    static byte[] noise(int length, long seed) {
        byte[] bytes = new byte[length];
        new Random(seed).nextBytes(bytes);
        return bytes;
    }

    static Snapshot insert(Snapshot bytes, long offset, String digits) {
        return bytes.replace(Range.at(offset), Snapshot.of(hex(digits)));
    }

    static Snapshot overwrite(Snapshot bytes, long offset, String digits) {
        return bytes.replace(Range.ofLength(offset, hex(digits).length), Snapshot.of(hex(digits)));
    }

    static void writeAt(Path file, long offset, byte[] bytes) throws IOException {
        try (FileChannel channel = FileChannel.open(file, WRITE)) {
            channel.write(ByteBuffer.wrap(bytes), offset);
        }
    }

    static void truncate(Path file, long size) throws IOException {
        try (FileChannel channel = FileChannel.open(file, WRITE)) {
            channel.truncate(size);
        }
    }

    static List<String> names(Path folder) throws IOException {
        return Claim.list(folder).stream()
                .map(file -> file.getFileName().toString())
                .toList();
    }

    /** Runs a system tool, and skips the test if this machine has none or it fails. */
    static String tool(Object... command) throws InterruptedException {
        try {
            Process process = new ProcessBuilder(
                            Stream.of(command).map(Object::toString).toList())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assumeTrue(process.waitFor() == 0, output);
            return output.strip();
        } catch (IOException missing) {
            return abort(missing.getMessage());
        }
    }

    Path file(String name, byte[] bytes) throws IOException {
        return Files.write(folder.resolve(name), bytes);
    }

    Path sparse(String name, long size) throws IOException {
        Path file = file(name, new byte[0]);
        writeAt(file, size - 1, new byte[1]);
        return file;
    }

    /** Gives a file a second name, so that it is saved in place. */
    Path link(Path file) throws IOException {
        return Files.createLink(home.resolve(file.getFileName() + ".link"), file);
    }

    OpenFile open(Path file) throws IOException {
        return open(file, new Disk(), Saver.SMALL);
    }

    OpenFile open(Path file, Disk disk, long copyLimit) throws IOException {
        return OpenFile.open(new Saver(disk, journals), file, copyLimit, settlement -> {
            throw new AssertionError(settlement);
        });
    }

    List<Settlement> settle(Path file) throws IOException {
        return Saver.standard().settler().settle(file);
    }
}
