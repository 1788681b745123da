package dev.octavo.app.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.octavo.app.dist.Tools;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** How soon the window and the command line are there. */
final class Starting {
    static final String FIRST_PAINT = "first-paint";

    private static final String PROBE = "-Doctavo.probe=launch";
    private static final int SETTLE_MILLIS = 8000;
    private static final int MOST_MEGABYTES = 300;

    private Starting() {}

    static void window(Bench bench) throws IOException, InterruptedException {
        Path small = bench.write("small.bin", 1, index -> Arrays.copyOf(Bench.random(0), 4096));
        Path huge = Files.copy(small, bench.folder().resolve("huge.bin"));
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(64L << 30);
        }
        Bench.Timed[] rivals = {
            firstPaint(bench.octavo(PROBE, small)),
            firstPaint(bench.octavo(PROBE, huge)),
            firstPaint(Bench.javaFx("dev.octavo.app.bench.BareWindow").silenced())
        };
        bench.medians(1, rivals); // The very first start makes the class archive.
        double[] times = bench.medians(11, rivals);
        Row.ratio("Launch to first painted rows", times[0], "a bare JavaFX window", times[2], 1.4)
                .print();
        Row.ratio("The same for 64 GiB", times[1], "4 KiB", times[0], 1.05).print();
        long megabytes = peakResident(bench.octavo("", huge), huge) / 1_000_000;
        new Row(
                        "Peak resident memory with 64 GiB open",
                        megabytes + " MB",
                        "",
                        "",
                        "at most " + MOST_MEGABYTES + " MB",
                        megabytes <= MOST_MEGABYTES)
                .print();
    }

    static void version(Bench bench) throws IOException, InterruptedException {
        double[] times = bench.medians(
                21,
                bench.octavo("", "--version")
                        .answering(true, out -> Program.text(out).matches("octavo \\d.*")),
                Program.of(Tools.ofJdk("java"), "-version").silenced());
        Row.ratio("`octavo --version`", times[0], "`java -version`", times[1], 4)
                .or("250 ms", times[0] <= 0.25)
                .print();
    }

    private static Bench.Timed firstPaint(Program window) {
        return () -> {
            long start = System.nanoTime();
            return window.read(out -> {
                Bench.expect(
                        "the window's report",
                        FIRST_PAINT,
                        new BufferedReader(new InputStreamReader(out, UTF_8)).readLine());
                return Bench.secondsSince(start);
            });
        };
    }

    /** Leaves the window open for a while, so that whatever it does after its first frame counts too. */
    private static long peakResident(Program window, Path file) throws IOException, InterruptedException {
        Process process = window.start(Redirect.DISCARD);
        try {
            Thread.sleep(SETTLE_MILLIS);
            Path proc = Path.of("/proc", Long.toString(process.pid()));
            boolean open = Tools.list(proc.resolve("fd")).stream().anyMatch(descriptor -> isSame(descriptor, file));
            Bench.expect("whether the window has the file open", true, open);
            String status = Files.readString(proc.resolve("status"));
            return 1024 * Long.parseLong(status.replaceFirst("(?s).*VmHWM:\\s*(\\d+).*", "$1"));
        } finally {
            process.destroy();
            process.waitFor();
        }
    }

    private static boolean isSame(Path descriptor, Path file) {
        try {
            return Files.isSameFile(descriptor, file);
        } catch (IOException closedMeanwhile) {
            return false;
        }
    }
}
