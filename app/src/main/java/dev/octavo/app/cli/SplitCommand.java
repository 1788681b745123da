package dev.octavo.app.cli;

import dev.octavo.model.bytes.Bytestring;
import dev.octavo.model.bytes.Grammar;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.input.ByteForm;
import dev.octavo.model.region.PieceExport;
import dev.octavo.model.region.PieceText;
import dev.octavo.model.region.Pieces;
import dev.octavo.model.region.Split;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Cut at a delimiter, and print a literal a piece or write a file a piece.")
final class SplitCommand implements Subcommand {
    @Mixin
    private final Input input = new Input();

    @Option(names = "--on", required = true, paramLabel = "BYTES", description = "The delimiter: one byte or more.")
    private String delimiter = "";

    @Mixin
    private final GrammarOption grammarOption = new GrammarOption();

    @Option(names = "--into", paramLabel = "DIR", description = "Write piece-0001.bin and so on into this folder.")
    private @Nullable String folder;

    @Option(names = "--overwrite", description = "Let --into replace files of those names.")
    private boolean overwrite;

    @Mixin
    private final Output output = new Output();

    @Override
    public Exit run(Shell shell) throws IOException {
        Grammar grammar = grammarOption.grammar();
        Split split =
                Trouble.reading("--on", () -> new Split(Bytestring.copyOf(ByteForm.parsePrefixed(delimiter)), grammar));
        if (folder == null) {
            print(shell, split);
        } else {
            export(shell, split, Shell.path(folder));
        }
        return Exit.OK;
    }

    private void print(Shell shell, Split split) throws IOException {
        if (overwrite) {
            throw new Trouble("--overwrite goes with --into DIR");
        }
        Source source = input.open(shell);
        PieceText text = new PieceText(split, source.bytes(), source.range());
        output.text(shell, out -> text.writeLines(out, shell.progress("Splitting")));
    }

    private void export(Shell shell, Split split, Path into) throws IOException {
        if (output.isGiven()) {
            throw new Trouble("give -o or --into, not both");
        }
        Source source = input.open(shell);
        Pieces pieces = split.pieces(source.bytes(), source.range()).collect(shell.progress("Splitting"));
        PieceExport export = new PieceExport(pieces, into);
        if (export.clashes() > 0 && !overwrite) {
            throw new Trouble(export.firstClash() + ": it exists already; --overwrite would replace "
                    + Quantities.count(export.clashes(), "file", "files"));
        }
        export.write(shell.progress("Writing"));
    }
}
