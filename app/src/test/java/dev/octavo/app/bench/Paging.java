package dev.octavo.app.bench;

import java.io.IOException;
import java.nio.file.Path;

/** How smoothly the window pages, and whether it rests. {@link FrameProbe} measures, in a process of its own. */
final class Paging {
    /** A caret that blinked twice a second would need this many. */
    private static final int MOST_IDLE_FRAMES = 2 * FrameProbe.IDLE_SECONDS;

    private Paging() {}

    static void frames(Bench bench) throws IOException, InterruptedException {
        Path file = bench.write("random.bin", 4, Bench::random);
        String[] report = Bench.javaFx(
                        "@" + Bench.STAGE.resolve("java.options"),
                        "@" + Bench.STAGE.resolve("window.options"),
                        "-Dprism.order=sw",
                        "-Doctavo.home=" + bench.folder(),
                        "dev.octavo.app.bench.FrameProbe",
                        file,
                        bench.small() ? 100 : 600)
                .read(Program::text)
                .split(" ", -1);
        String work =
                "A frame of " + report[0] + " rows of " + report[1] + " bytes, software rendering, 95th percentile";
        Row.within(work, Double.parseDouble(report[2]), 0.016).print();
        int idle = Integer.parseInt(report[3]);
        new Row(
                        "Frames in " + FrameProbe.IDLE_SECONDS + " s at rest",
                        report[3],
                        "",
                        "",
                        "at most " + MOST_IDLE_FRAMES,
                        idle <= MOST_IDLE_FRAMES)
                .print();
    }
}
