package dev.octavo.app.cli;

import dev.octavo.model.literal.write.PaneDump;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Show a file as hex, ASCII and notation, sixteen bytes a line.")
final class DumpCommand implements Subcommand {
    @Mixin
    private final Input input = new Input();

    @Mixin
    private final Output output = new Output();

    @Override
    public Exit run(Shell shell) throws IOException {
        Source source = input.open(shell);
        boolean coloured = output.isColoured(shell);
        output.text(
                shell,
                out -> PaneDump.write(
                        source.selected(), source.range().start(), coloured, out, shell.progress("Dumping")));
        return Exit.OK;
    }
}
