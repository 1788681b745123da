package dev.octavo.app.cli;

import dev.octavo.model.bytes.Bytestring;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.ByteForm;
import dev.octavo.model.region.Join;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Put files together with a delimiter.")
final class JoinCommand implements Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The pieces, in order; - is standard input.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--with", required = true, paramLabel = "BYTES", description = "The delimiter; '' for none.")
    private String delimiter = "";

    @Mixin
    private final GrammarOption grammarOption = new GrammarOption();

    @Mixin
    private final RangeOption range = new RangeOption();

    @Mixin
    private final Output output = new Output();

    @Override
    public Exit run(Shell shell) throws IOException {
        Bytestring between = Trouble.reading("--with", () -> Bytestring.copyOf(ByteForm.parsePrefixed(delimiter)));
        Join join = new Join(between, grammarOption.grammar());
        output.checkTakesBytes(shell);
        List<Snapshot> pieces = new ArrayList<>();
        for (String file : files) {
            pieces.add(piece(shell, file));
        }
        output.bytes(shell, join.of(pieces));
        return Exit.OK;
    }

    private Snapshot piece(Shell shell, String file) throws IOException {
        Snapshot bytes = shell.open(file);
        try {
            return bytes.slice(range.within(bytes));
        } catch (Trouble misfit) {
            throw new Trouble(Shell.label(file) + ": " + misfit.getMessage(), misfit);
        }
    }
}
