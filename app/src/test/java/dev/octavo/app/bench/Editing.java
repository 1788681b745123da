package dev.octavo.app.bench;

import dev.octavo.model.document.Document;
import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.storage.Storage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;

/** Editing and saving, through the classes that the window uses. */
final class Editing {
    private static final int TIMED_EDITS = 10_000;

    private Editing() {}

    static void scattered(Bench bench) throws IOException, InterruptedException {
        int blocks = bench.scaled(256);
        Document document = new Document(Storage.open(bench.write("edited.bin", blocks, Bench::random)));
        SplittableRandom random = new SplittableRandom(1);
        int earlier = bench.scaled(100_000);
        for (int edit = 0; edit < earlier; edit++) {
            editAtRandom(document, random);
        }
        double[] times = new double[TIMED_EDITS];
        for (int edit = 0; edit < times.length; edit++) {
            times[edit] = editAtRandom(document, random);
        }
        while (document.undoName().isPresent()) {
            document.undo();
        }
        Bench.expect(
                "the checksum after undoing all",
                Checksums.of(blocks, Bench::random),
                Checksums.of(document.snapshot().stream(Progress.NONE)));
        String work = "An edit after " + Quantities.number(earlier) + " scattered edits, 99th percentile";
        Row.within(work, Bench.percentile(times, 99), 0.001).print();
    }

    /** Inserts or overwrites one byte and reads it back, and returns how long that took. */
    private static double editAtRandom(Document document, SplittableRandom random) throws IOException {
        Range range = Range.ofLength(random.nextLong(document.snapshot().size()), random.nextInt(2));
        int value = random.nextInt(256);
        long start = System.nanoTime();
        document.apply(Edit.replace("Typing", range, Snapshot.of((byte) value)), range);
        int found = document.snapshot().byteAt(range.start());
        double seconds = Bench.secondsSince(start);
        Bench.expect("the edited byte", value, found);
        return seconds;
    }

    static void save(Bench bench) throws IOException, InterruptedException {
        int blocks = bench.scaled(2048);
        Path original = bench.write("original.bin", blocks, Bench::random);
        Path result = bench.folder().resolve("result.bin");
        Snapshot edited = Storage.open(original).replace(Range.at(Bench.MIB + 1), Snapshot.of((byte) 0x2A));
        long expected = Checksums.of(edited.stream(Progress.NONE));
        Bench.Timed ours = () -> {
            long start = System.nanoTime();
            Storage.save(edited, result, Progress.NONE);
            double seconds = Bench.secondsSince(start);
            try (InputStream saved = Files.newInputStream(result)) {
                Bench.expect("the saved file's checksum", expected, Checksums.of(saved));
            }
            return seconds;
        };
        Program theirs = Program.of("sh", "-c", "cp \"$0\" \"$1\" && sync \"$1\"", original, result);
        double[] times = bench.medians(3, thenDeleting(ours, result), thenDeleting(theirs, result));
        String work = "Save after an insertion in " + Quantities.size(Files.size(original));
        Row.ratio(work, times[0], "`cp` and `sync`", times[1], 1.3).print();
    }

    private static Bench.Timed thenDeleting(Bench.Timed timed, Path file) {
        return () -> {
            double seconds = timed.seconds();
            Files.delete(file);
            Program.of("sync", "-f", file.getParent()).seconds();
            return seconds;
        };
    }
}
