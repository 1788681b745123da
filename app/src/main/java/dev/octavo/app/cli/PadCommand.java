package dev.octavo.app.cli;

import dev.octavo.model.bytes.Bytestring;
import dev.octavo.model.document.Progress;
import dev.octavo.model.input.ByteForm;
import dev.octavo.model.input.Names;
import dev.octavo.model.input.Offsets;
import dev.octavo.model.region.Pad;
import dev.octavo.model.region.Side;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Add filler up to a length. It never truncates.")
final class PadCommand implements Subcommand {
    @Mixin
    private final Input input = new Input();

    @Option(names = "--to", paramLabel = "LENGTH", description = "The length to reach: 512, 0x200, 1MiB.")
    private @Nullable String length;

    @Option(names = "--to-multiple", paramLabel = "LENGTH", description = "Instead, the next multiple of this.")
    private @Nullable String multiple;

    @Option(names = "--with", paramLabel = "BYTES", description = "The filler, repeated; a zero byte by default.")
    private String filler = "hex:00";

    @Option(names = "--side", paramLabel = "left|right", description = "Where it goes; left by default.")
    private String side = "left";

    @Mixin
    private final Rewrite rewrite = new Rewrite();

    @Override
    public Exit run(Shell shell) throws IOException {
        Pad pad = pad();
        Source source = input.open(shell);
        rewrite.write(shell, source, pad.edit(source.bytes(), source.range(), Progress.NONE));
        return Exit.OK;
    }

    private Pad pad() {
        String amount = length == null ? multiple : length;
        if (amount == null || (length != null && multiple != null)) {
            throw new Trouble("give either --to LENGTH or --to-multiple LENGTH");
        }
        return new Pad(
                Trouble.reading("--side", () -> Names.parse(side, List.of(Side.LEFT, Side.RIGHT))),
                length == null ? Pad.Goal.MULTIPLE : Pad.Goal.LENGTH,
                Trouble.reading(length == null ? "--to-multiple" : "--to", () -> Offsets.parseLength(amount)),
                Trouble.reading("--with", () -> Bytestring.copyOf(ByteForm.parsePrefixed(filler))));
    }
}
