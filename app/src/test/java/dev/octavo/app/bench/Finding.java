package dev.octavo.app.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.octavo.app.dist.Tools;
import dev.octavo.model.document.Document;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.search.Finder;
import dev.octavo.model.search.ReplaceAll;
import dev.octavo.model.search.Search;
import dev.octavo.model.storage.Storage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;

/** Searching and replacing. */
final class Finding {
    static final String NEEDLE = "octavo-needle";

    private static final int PROGRAM_BLOCKS = 512;
    private static final int RECORDS_A_BLOCK = 1000;

    private Finding() {}

    static void typical(Bench bench) throws IOException, InterruptedException {
        int blocks = bench.scaled(4096);
        byte[] programs = programs(Math.min(blocks, PROGRAM_BLOCKS) * Bench.MIB);
        Path executables = bench.write("executables.bin", blocks, index -> {
            int from = index % PROGRAM_BLOCKS * Bench.MIB;
            return Arrays.copyOfRange(programs, from, from + Bench.MIB);
        });
        race(bench, "executables", executables, "__libc_start_main");
        Files.delete(executables);
        race(bench, "random bytes", bench.write("random.bin", blocks, Finding::haystack), NEEDLE);
    }

    private static void race(Bench bench, String kind, Path file, String pattern)
            throws IOException, InterruptedException {
        Program ripgrep =
                Program.of("rg", "--no-config", "--text", "--encoding=none", "--count-matches", "-F", pattern, file);
        String count = ripgrep.read(Program::text);
        double[] times = bench.medians(
                5,
                bench.octavo("", "find", file, pattern, "--count").answering(count, Program::text),
                ripgrep.answering(count, Program::text),
                dd(file));
        String work = "`find --count`, " + Quantities.size(Files.size(file)) + " of " + kind;
        Row.ratio(work, times[0], "ripgrep", times[1], 1).print();
        Row.ratio("The same, beside only reading them", times[0], "`dd`", times[2], 1.5)
                .print();
    }

    /** A pattern that nearly matches everywhere. If the search is linear, a longer one costs no more. */
    static void worstCase(Bench bench) throws IOException, InterruptedException {
        int blocks = bench.scaled(1024);
        Path file = bench.write("zeros.bin", blocks, index -> {
            byte[] block = new byte[Bench.MIB];
            block[Bench.MIB / 2] = (byte) (index == blocks - 1 ? 1 : 0);
            return block;
        });
        double[] times = bench.medians(5, findLoneOne(bench, file, 1000), findLoneOne(bench, file, 10));
        String work = "`00` x 1000, `01`, `00` x 1000 in " + Quantities.size(Files.size(file)) + " of zeros";
        Row.ratio(work, times[0], "x 10", times[1], 2).print();
    }

    private static Bench.Timed findLoneOne(Bench bench, Path file, int zeros) {
        String pattern = "hex:" + "00".repeat(zeros) + "01" + "00".repeat(zeros);
        return bench.octavo("", "find", file, pattern, "--count").answering("1", Program::text);
    }

    /** One cold run, as the window's Replace All is. */
    static void millionReplacements(Bench bench) throws IOException, InterruptedException {
        int blocks = bench.scaled(1000);
        Document document = new Document(Storage.open(bench.write("records.bin", blocks, index -> records(NEEDLE))));
        long start = System.nanoTime();
        Search search = new Search(Finder.exact(NEEDLE.getBytes(US_ASCII)), document.snapshot());
        ReplaceAll all = ReplaceAll.of(search, "pin".getBytes(US_ASCII), Progress.NONE);
        document.apply(all.edit(), Range.at(0));
        double seconds = Bench.secondsSince(start);
        expectRecords(document, blocks, "pin");
        document.undo();
        expectRecords(document, blocks, NEEDLE);
        Row.within(Quantities.number(all.count()) + " replacements, as one undo step", seconds, 2)
                .print();
    }

    private static void expectRecords(Document document, int blocks, String word) throws IOException {
        Bench.expect(
                "the checksum with " + word,
                Checksums.of(blocks, index -> records(word)),
                Checksums.of(document.snapshot().stream(Progress.NONE)));
    }

    /** Returns a thousand lines of about 100 bytes, each with the word once. */
    static byte[] records(String word) {
        return ("0123456789 ".repeat(4) + word + " abcdefghijklm".repeat(3) + "\n")
                .repeat(RECORDS_A_BLOCK)
                .getBytes(US_ASCII);
    }

    /** Returns one MiB of random bytes with the needle once. */
    static byte[] haystack(int index) {
        byte[] block = Bench.random(index);
        System.arraycopy(NEEDLE.getBytes(US_ASCII), 0, block, index * 251 % (Bench.MIB / 2), NEEDLE.length());
        return block;
    }

    private static Program dd(Path file) {
        return Program.of("dd", "if=" + file, "of=/dev/null", "bs=256K", "status=none");
    }

    /** Returns this machine's own programs, end to end, over again if they are too few. */
    private static byte[] programs(int size) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream(size);
        while (all.size() < size) {
            for (Path file : Tools.list(Path.of("/usr/bin"))) {
                if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && Files.isReadable(file)) {
                    try (InputStream in = Files.newInputStream(file)) {
                        all.writeBytes(in.readNBytes(size - all.size()));
                    }
                }
            }
        }
        return all.toByteArray();
    }
}
