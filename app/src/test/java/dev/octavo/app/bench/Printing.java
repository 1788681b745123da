package dev.octavo.app.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.octavo.model.document.Quantities;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** Bytes as text. The output goes nowhere while it is timed, and is checked in a run of its own. */
final class Printing {
    private static final int ROW = 16;

    private Printing() {}

    static void dump(Bench bench) throws IOException, InterruptedException {
        Path file = bench.write("random.bin", bench.scaled(1024), Bench::random);
        Program ours = bench.octavo("", "dump", file);
        Bench.expect("the number of rows", Files.size(file) / ROW, ours.read(Printing::checkedRows));
        double peer = Program.of("xxd", file).seconds(); // Once: it takes most of a minute.
        String work = "`dump`, " + Quantities.size(Files.size(file));
        Row.ratio(work, bench.medians(3, ours)[0], "`xxd`", peer, 1 / 3.0).print();
    }

    /** Counts the rows, and compares the hex of the first row of each MiB with the file. */
    private static long checkedRows(InputStream dump) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(dump, ISO_8859_1), 1 << 16);
        long rows = 0;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            long offset = ROW * rows++;
            if (offset % Bench.MIB == 0) {
                String hex = HexFormat.of().formatHex(Bench.random((int) (offset / Bench.MIB)), 0, ROW);
                String shown =
                        line.substring(line.indexOf(' ')).replace(" ", "").substring(0, hex.length());
                Bench.expect("whether the row at " + offset + " shows " + hex, true, hex.equalsIgnoreCase(shown));
            }
        }
        return rows;
    }

    static void base64(Bench bench) throws IOException, InterruptedException {
        Path file = bench.write("random.bin", bench.scaled(1024), Bench::random);
        Program ours = bench.octavo("", "encode", file, "--as", "base64");
        long expected =
                Program.of("sh", "-c", "base64 -w0 \"$0\" && echo", file).read(Checksums::of);
        Bench.expect("the checksum of the text", expected, ours.read(Checksums::of));
        double[] times = bench.medians(5, ours, Program.of("base64", "-w0", file));
        String work = "`encode --as base64`, " + Quantities.size(Files.size(file));
        Row.ratio(work, times[0], "`base64 -w0`", times[1], 1).print();
    }
}
