package dev.octavo.app.cli;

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
    private final Rewrite rewrite = new Rewrite();

    @Override
    public Exit run(Shell shell) throws IOException {
        Format format = FormatNames.format("--as", formatName);
        if (width < 0) {
            throw new Trouble("--width: " + width + " is negative");
        }
        Source source = input.open(shell);
        rewrite.writeTextForRange(shell, source, out -> {
            format.write(source.selected(), width, out, shell.progress("Encoding"));
            out.write('\n');
        });
        return Exit.OK;
    }
}
