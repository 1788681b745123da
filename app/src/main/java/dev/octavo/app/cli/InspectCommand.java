package dev.octavo.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.octavo.model.format.Formats;
import dev.octavo.model.format.Signatures;
import dev.octavo.model.format.tree.Structure;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Show the parts of a PNG, GIF, JPEG, RIFF or ZIP file, and check them.",
        footer = {"", "The exit status is 1 if the file has errors. For a file inside another, give --range START.."})
final class InspectCommand implements Subcommand {
    @Mixin
    private final Input input = new Input();

    @Option(names = "--json", description = "Print JSON instead of text.")
    private boolean json;

    @Mixin
    private final Output output = new Output();

    @Override
    public Exit run(Shell shell) throws IOException {
        Structure structure = read(shell, input.open(shell));
        output.text(shell, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            if (json) {
                StructureJson.write(structure, writer);
            } else {
                StructureText.write(structure, writer);
            }
            writer.flush();
        });
        return structure.verdict().errors() == 0 ? Exit.OK : Exit.NO;
    }

    static Structure read(Shell shell, Source source) throws IOException {
        Optional<Structure> structure = Formats.read(source.bytes(), source.range(), shell.progress("Reading"));
        if (structure.isPresent()) {
            return structure.get();
        }
        String what = Signatures.name(source.bytes(), source.range())
                .map(name -> "looks like " + name)
                .orElse("unknown format");
        throw new Trouble(
                Shell.label(source.name()) + ": " + what + "; the formats that can be read are " + Formats.NAMES);
    }
}
