package dev.octavo.app.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The few things that a shell script would have at hand. */
public final class Tools {
    private Tools() {}

    public static Path ofJdk(String tool) {
        return Path.of(System.getProperty("java.home"), "bin", tool);
    }

    /** Returns what a program printed, which is in the exception if it fails. */
    static String run(Object... command) throws IOException, InterruptedException {
        List<String> words = Arrays.stream(command).map(String::valueOf).toList();
        Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", words) + " failed:\n" + output);
        }
        return output;
    }

    public static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    /** Copies a file, a link or a whole folder, and makes the folders above the copy. */
    static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        Files.copy(from, to, COPY_ATTRIBUTES, NOFOLLOW_LINKS);
        if (Files.isDirectory(from, NOFOLLOW_LINKS)) {
            for (Path child : list(from)) {
                copy(child, to.resolve(child.getFileName()));
            }
        }
    }

    /** Deletes a file, a link or a whole folder, if it is there. */
    public static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
            for (Path child : list(path)) {
                delete(child);
            }
        } else if (Files.isRegularFile(path, NOFOLLOW_LINKS) && !Files.isWritable(path)) {
            path.toFile().setWritable(true); // Windows deletes no read-only file, and a class archive is one.
        }
        Files.deleteIfExists(path);
    }
}
