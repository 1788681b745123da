package dev.octavo.app.cli;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.Excerpt;
import dev.octavo.model.literal.TextFile;
import dev.octavo.model.literal.read.LiteralException;
import dev.octavo.model.literal.read.Reading;
import dev.octavo.model.literal.read.Syntax;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Turn a literal, a dump, hex or base64 back into bytes.")
final class DecodeCommand implements Subcommand {
    @Parameters(index = "0", arity = "0..1", paramLabel = "FILE", description = "The text; standard input without it.")
    private String file = Shell.STANDARD;

    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            completionCandidates = FormatNames.class,
            description = "One of ${COMPLETION-CANDIDATES}, decimal, or xxd-e for a dump of little-endian words."
                    + " Without it the format is detected.")
    private @Nullable String formatName;

    @Mixin
    private final RangeOption range = new RangeOption();

    @Mixin
    private final Rewrite rewrite = new Rewrite();

    @Override
    public Exit run(Shell shell) throws IOException {
        Optional<Syntax> syntax = Optional.ofNullable(formatName).map(DecodeCommand::syntaxOf);
        rewrite.check(shell, file);
        Source source = range.open(shell, file);
        TextFile text = new TextFile(source.selected());
        Progress progress = shell.progress("Decoding");
        try {
            Snapshot bytes = syntax.isPresent() ? text.read(syntax.get(), progress) : only(text.detect(progress));
            rewrite.writeForRange(shell, source, bytes);
        } catch (LiteralException fault) {
            throw new Trouble(Shell.label(file) + ": " + text.describe(fault), fault);
        }
        return Exit.OK;
    }

    private static Syntax syntaxOf(String name) {
        return Stream.of(Syntax.DECIMAL, Syntax.LITTLE_ENDIAN_DUMP)
                .filter(syntax -> syntax.id().equals(name))
                .findFirst()
                .orElseGet(() -> FormatNames.format("--from", name).syntax());
    }

    private Snapshot only(List<Reading> readings) throws IOException {
        if (readings.size() == 1) {
            return readings.get(0).bytes();
        }
        StringJoiner choices = new StringJoiner(" or ");
        for (Reading reading : readings) {
            choices.add("--from " + reading.syntax().id() + " (" + Excerpt.hex(reading.bytes(), 6) + ")");
        }
        throw new Trouble(Shell.label(file) + ": the text has more than one reading: choose " + choices);
    }
}
