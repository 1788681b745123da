package dev.octavo.app.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.octavo.model.document.BlockCache;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.literal.Excerpt;
import dev.octavo.model.search.Finder;
import dev.octavo.model.search.Search;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Print the offset, length and bytes of each match of a pattern.")
final class FindCommand implements Subcommand {
    /** Of a longer match, a line shows this many bytes and then three dots. */
    private static final int MOST_SHOWN = 64;

    @Mixin
    private final SearchArguments arguments = new SearchArguments();

    @Option(
            names = {"-c", "--count"},
            description = "Print only how many matches there are.")
    private boolean countOnly;

    @Option(names = "--last", description = "Search backwards from the end, and stop at the first match.")
    private boolean last;

    @Mixin
    private final Output output = new Output();

    private long found;

    @Override
    public Exit run(Shell shell) throws IOException {
        if (countOnly && last) {
            throw new Trouble("give --count or --last, not both");
        }
        Finder finder = arguments.compile();
        Source source = arguments.open(shell);
        Search search = new Search(finder, source.bytes(), source.range());
        output.text(shell, out -> report(search, shell.progress("Searching"), out));
        return found > 0 ? Exit.OK : Exit.NO;
    }

    private void report(Search search, Progress progress, OutputStream out) throws IOException {
        BlockCache bytes = new BlockCache(search.bytes());
        if (countOnly) {
            found = search.count(progress);
            out.write(Long.toString(found).concat("\n").getBytes(US_ASCII));
        } else if (last) {
            Optional<Range> match = search.previous(search.scope().end(), progress);
            if (match.isPresent()) {
                print(match.get().start(), match.get().end(), bytes, out);
            }
        } else {
            search.forEach(progress, (start, end) -> print(start, end, bytes, out));
        }
    }

    private void print(long start, long end, BlockCache bytes, OutputStream out) throws IOException {
        long length = end - start;
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        bytes.copy(start, start + Math.min(length, MOST_SHOWN), shown);
        String literal = Excerpt.asciiNotation(shown.toByteArray(), length <= MOST_SHOWN);
        String line = Quantities.offset(start) + " " + length + " " + literal + "\n";
        out.write(line.getBytes(US_ASCII));
        found++;
    }
}
