package dev.octavo.app.cli;

import dev.octavo.model.input.ByteSet;
import dev.octavo.model.input.Names;
import dev.octavo.model.region.Side;
import dev.octavo.model.region.Trim;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Remove the bytes of a set from the ends.")
final class TrimCommand implements Subcommand {
    @Mixin
    private final Input input = new Input();

    @Option(
            names = "--bytes",
            required = true,
            paramLabel = "SET",
            description = "zero, whitespace, printable, control, high, or BYTES for any of them; not: before any.")
    private String set = "";

    @Option(names = "--side", paramLabel = "left|right|both", description = "Which ends; both by default.")
    private String side = "both";

    @Mixin
    private final Rewrite rewrite = new Rewrite();

    @Override
    public Exit run(Shell shell) throws IOException {
        Trim trim = new Trim(
                Trouble.reading("--side", () -> Names.parse(side, List.of(Side.values()))),
                Trouble.reading("--bytes", () -> ByteSet.parse(set)));
        Source source = input.open(shell);
        rewrite.check(shell, source);
        rewrite.write(shell, source, trim.edit(source.bytes(), source.range(), shell.progress("Trimming")));
        return Exit.OK;
    }
}
