package dev.octavo.app.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.octavo.app.dist.Tools;
import dev.octavo.model.document.Quantities;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;

/** Whether ten times the data takes about ten times as long, in a small heap. */
final class Scaling {
    private static final String HEAP = "-Xmx256m";
    private static final String CHUNK_TYPE = "prVt";
    private static final int CHUNK_DATA = 4096;
    private static final int END_CHUNK = 12;

    private Scaling() {}

    static void all(Bench bench) throws IOException, InterruptedException {
        compare(bench, "find", 400, Scaling::find);
        compare(bench, "replace", 1000, Scaling::replace);
        compare(bench, "split", 1000, Scaling::split);
        compare(bench, "inspect", 25_000, Scaling::inspect);
        compare(bench, "diff", 100, Scaling::diff);
    }

    private static void compare(Bench bench, String command, int blocks, Setup setup)
            throws IOException, InterruptedException {
        Case once = setup.prepare(bench, "once", bench.scaled(blocks));
        Case tenfold = setup.prepare(bench, "tenfold", 10 * bench.scaled(blocks));
        double[] times = bench.medians(3, tenfold.run(), once.run());
        String work = "`" + command + "`, " + Quantities.size(Files.size(tenfold.file())) + " in a 256 MB heap";
        Row.ratio(work, times[0], "a tenth of it", times[1], 12).print();
        for (Path file : Tools.list(bench.folder())) {
            Tools.delete(file);
        }
    }

    private static Case find(Bench bench, String name, int blocks) throws IOException, InterruptedException {
        Path file = bench.write(name, blocks, Finding::haystack);
        return new Case(
                file, bench.octavo(HEAP, "find", file, Finding.NEEDLE).answering((long) blocks, Program::lines));
    }

    private static Case replace(Bench bench, String name, int blocks) throws IOException, InterruptedException {
        Path file = bench.write(name, blocks, index -> Finding.records(Finding.NEEDLE));
        long expected = Checksums.of(blocks, index -> Finding.records("pin"));
        return new Case(
                file, bench.octavo(HEAP, "replace", file, Finding.NEEDLE, "pin").answering(expected, Checksums::of));
    }

    private static Case split(Bench bench, String name, int blocks) throws IOException, InterruptedException {
        Path file = bench.write(name, blocks, index -> Finding.records("word"));
        byte[] pieces = new String(Finding.records("word"), US_ASCII)
                .replaceAll("(.+)\n", "#u8\"$1\"\n")
                .getBytes(US_ASCII);
        Program split = bench.octavo(HEAP, "split", file, "--on", "hex:0a", "--grammar", "suffix");
        return new Case(file, split.answering(Checksums.of(blocks, index -> pieces), Checksums::of));
    }

    /** The sample picture with many private chunks before its end. */
    private static Case inspect(Bench bench, String name, int chunks) throws IOException, InterruptedException {
        byte[] png = Files.readAllBytes(Path.of("samples/sunrise.png"));
        ByteBuffer chunk =
                ByteBuffer.allocate(CHUNK_DATA + 12).putInt(CHUNK_DATA).put(CHUNK_TYPE.getBytes(US_ASCII));
        CRC32 crc = new CRC32();
        crc.update(chunk.array(), 4, CHUNK_DATA + 4);
        chunk.putInt(CHUNK_DATA + 8, (int) crc.getValue());
        Path file = bench.write(name, chunks + 2, index -> {
            if (index == 0) {
                return Arrays.copyOf(png, png.length - END_CHUNK);
            }
            return index <= chunks ? chunk.array() : Arrays.copyOfRange(png, png.length - END_CHUNK, png.length);
        });
        return new Case(file, bench.octavo(HEAP, "inspect", file).answering((long) chunks, Scaling::listedChunks));
    }

    private static long listedChunks(InputStream listing) {
        return new BufferedReader(new InputStreamReader(listing, US_ASCII))
                .lines()
                .filter(line -> line.contains(CHUNK_TYPE) && !line.contains("Type"))
                .count();
    }

    /** Each MiB of the second file has lost its last seven bytes. */
    private static Case diff(Bench bench, String name, int blocks) throws IOException, InterruptedException {
        Path file = bench.write(name, blocks, Bench::random);
        Path other = bench.write(name + "-cut", blocks, index -> Arrays.copyOf(Bench.random(index), Bench.MIB - 7));
        return new Case(
                file, bench.octavo(HEAP, "diff", file, other).endingWith(1).answering((long) blocks, Program::lines));
    }

    private record Case(Path file, Bench.Timed run) {}

    @FunctionalInterface
    private interface Setup {
        Case prepare(Bench bench, String name, int blocks) throws IOException, InterruptedException;
    }
}
