package dev.octavo.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.octavo.model.analysis.diff.Diff;
import dev.octavo.model.analysis.diff.Difference;
import dev.octavo.model.analysis.diff.Ordering;
import java.io.IOException;
import java.io.OutputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "List what was inserted, deleted and changed to make B from A.",
            "A line gives the range in A, the range in B, what happened and the first bytes."
                    + " The exit status is 1 if the files differ."
        })
final class DiffCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "A", description = "The first file; - is standard input.")
    private String first = "";

    @Parameters(index = "1", paramLabel = "B", description = "The second file.")
    private String second = "";

    @Option(names = "--order", description = "Say instead which file sorts first, by each of the library's orders.")
    private boolean order;

    @Mixin
    private final RangeOption range = new RangeOption();

    @Mixin
    private final Output output = new Output();

    private boolean differ;

    @Override
    public Exit run(Shell shell) throws IOException {
        Source a = range.open(shell, first);
        Source b = range.open(shell, second);
        output.text(shell, out -> {
            if (order) {
                printOrder(Ordering.of(a.selected(), b.selected(), 0, shell.progress("Comparing")), out);
            } else {
                Diff.find(a.selected(), b.selected(), shell.progress("Comparing"), each -> print(each, a, b, out));
            }
        });
        return differ ? Exit.NO : Exit.OK;
    }

    private void printOrder(Ordering ordering, OutputStream out) throws IOException {
        differ = ordering.lexicographic() != 0;
        out.write((String.join("\n", ordering.describe()) + "\n").getBytes(UTF_8));
    }

    private void print(Difference withinRange, Source a, Source b, OutputStream out) throws IOException {
        differ = true;
        Difference each = new Difference(
                withinRange.left().shift(a.range().start()),
                withinRange.right().shift(b.range().start()));
        String line = each.left() + "  " + each.right() + "  " + each.summary() + ": "
                + each.preview(a.bytes(), b.bytes()) + "\n";
        out.write(line.getBytes(UTF_8));
    }
}
