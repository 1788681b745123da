package dev.octavo.app.cli;

import dev.octavo.model.input.ByteForm;
import dev.octavo.model.search.Finder;
import dev.octavo.model.search.ReplaceAll;
import dev.octavo.model.search.Search;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Replace each match of a pattern, from left to right.")
final class ReplaceCommand implements Subcommand {
    @Mixin
    private final SearchArguments arguments = new SearchArguments();

    @Parameters(index = "2", paramLabel = "BYTES", description = "What to put in its place; '' deletes it.")
    private String replacement = "";

    @Mixin
    private final Rewrite rewrite = new Rewrite();

    @Override
    public Exit run(Shell shell) throws IOException {
        Finder finder = arguments.compile();
        byte[] bytes = Trouble.reading("BYTES", () -> ByteForm.parsePrefixed(replacement));
        Source source = arguments.open(shell);
        rewrite.check(shell, source);
        ReplaceAll all =
                ReplaceAll.of(new Search(finder, source.bytes(), source.range()), bytes, shell.progress("Replacing"));
        rewrite.write(shell, source, all.edit());
        return all.count() > 0 ? Exit.OK : Exit.NO;
    }
}
