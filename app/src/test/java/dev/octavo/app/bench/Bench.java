package dev.octavo.app.bench;

import dev.octavo.app.dist.Tools;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;

/** What one measurement works with: a folder that is deleted after it, the scale, and a stopwatch. */
record Bench(Path folder, boolean small) {
    static final int MIB = 1 << 20;
    static final Path STAGE = Path.of("app/target/launcher/stage").toAbsolutePath();

    private static final int SMALL_DIVISOR = 64;

    /** Returns a size or count as given, or a fraction of it at the small scale. */
    int scaled(int full) {
        return small ? Math.max(1, full / SMALL_DIVISOR) : full;
    }

    /** Returns the launcher as a user runs it, but with settings of its own and any further Java options. */
    Program octavo(String javaOptions, Object... args) {
        return Program.of(Path.of("octavo").toAbsolutePath())
                .with(args)
                .setting("OCTAVO_OPTS", javaOptions)
                .setting("XDG_CONFIG_HOME", folder.resolve("config"))
                .setting("XDG_DATA_HOME", folder.resolve("data"))
                .setting("XDG_STATE_HOME", folder.resolve("state"));
    }

    /** Returns a JVM with JavaFX and the benchmark's classes, and default flags. */
    static Program javaFx(Object... args) {
        return Program.of(
                        Tools.ofJdk("java"), "--module-path", STAGE.resolve("javafx"), "--add-modules=javafx.controls")
                .with("-cp", System.getProperty("java.class.path"))
                .with(args);
    }

    /** Writes a file block by block, and waits for the disk, so that the writing does not slow what is measured. */
    Path write(String name, int blocks, Blocks content) throws IOException, InterruptedException {
        Path file = folder.resolve(name);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), MIB)) {
            for (int index = 0; index < blocks; index++) {
                out.write(content.get(index));
            }
        }
        Program.of("sync", file).seconds();
        return file;
    }

    /** Returns one MiB of random bytes, the same for the same index. */
    static byte[] random(int index) {
        byte[] block = new byte[MIB];
        new SplittableRandom(index).nextBytes(block);
        return block;
    }

    /** Returns each rival's median. They take turns, so that a change in the machine's load meets them all. */
    double[] medians(int rounds, Timed... rivals) throws IOException, InterruptedException {
        double[][] times = new double[rivals.length][small ? Math.min(3, rounds) : rounds];
        for (int round = 0; round < times[0].length; round++) {
            for (int rival = 0; rival < rivals.length; rival++) {
                times[rival][round] = rivals[rival].seconds();
            }
        }
        return Arrays.stream(times).mapToDouble(each -> percentile(each, 50)).toArray();
    }

    static double percentile(double[] values, int percent) {
        return Arrays.stream(values).sorted().toArray()[(int) Math.ceil(values.length * percent / 100.0) - 1];
    }

    static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }

    static void expect(String what, Object expected, Object actual) throws IOException {
        if (!expected.equals(actual)) {
            throw new IOException("wrong answer: " + what + " is " + actual + ", not " + expected);
        }
    }

    @FunctionalInterface
    interface Blocks {
        byte[] get(int index) throws IOException;
    }

    @FunctionalInterface
    interface Timed {
        double seconds() throws IOException, InterruptedException;
    }
}
