package dev.octavo.app.cli;

import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.write.Format;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Write a file as a literal, or as hex or base64.")
final class EncodeCommand implements Subcommand {
    @Mixin
    private final Input input = new Input();

    @Option(
            names = "--as",
            required = true,
            paramLabel = "FORMAT",
            completionCandidates = FormatNames.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String formatName = "";

    @Option(
            names = "--width",
            paramLabel = "N",
            description = "Wrap lines at N characters; without it, or for 0, write one line.")
    private int width = Format.ONE_LINE;

    @Mixin
    private final Output output = new Output();

    @Override
    public Exit run(Shell shell) throws IOException {
        Format format = FormatNames.format("--as", formatName);
        if (width < 0) {
            throw new Trouble("--width: " + width + " is negative");
        }
        Snapshot bytes = input.open(shell).selected();
        output.text(shell, out -> {
            format.write(bytes, width, out, shell.progress("Encoding"));
            out.write('\n');
        });
        return Exit.OK;
    }
}
