package dev.octavo.app.cli;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.format.tree.Finding;
import dev.octavo.model.format.tree.Severity;
import dev.octavo.model.format.tree.Structure;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Repair the signature, CRCs and chunk lengths of a PNG file.",
        footer = {"", "The result is always written. The exit status is 1 if errors remain in it."})
final class RepairCommand implements Subcommand {
    @Mixin
    private final Input input = new Input();

    @Mixin
    private final Rewrite rewrite = new Rewrite();

    @Override
    public Exit run(Shell shell) throws IOException {
        Source source = input.open(shell);
        rewrite.check(shell, source);
        Structure structure = InspectCommand.read(shell, source);
        Snapshot result = source.bytes();
        if (structure.verdict().repairable() > 0) {
            result = structure.repairAll(shell.progress("Repairing")).applyTo(result);
            long end = source.range().end() + result.size() - source.bytes().size();
            structure = InspectCommand.read(
                    shell,
                    new Source(source.name(), result, new Range(source.range().start(), end)));
        }
        rewrite.write(shell, source, result);
        Optional<Finding> first = structure.findings().stream()
                .filter(each -> each.severity() == Severity.ERROR)
                .findFirst();
        if (first.isEmpty()) {
            return Exit.OK;
        }
        shell.warn(Shell.label(source.name()) + ": "
                + Quantities.count(structure.verdict().errors(), "error remains, at ", "errors remain, the first at ")
                + Quantities.offset(first.get().range().start()) + ": "
                + first.get().text());
        return Exit.NO;
    }
}
