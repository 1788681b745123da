package dev.octavo.app.cli;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The commands by name, in the order of the help: one {@code all.put} each. Only the one that is run is constructed. */
final class Subcommands {
    private Subcommands() {}

    static Map<String, Class<? extends Subcommand>> all() {
        Map<String, Class<? extends Subcommand>> all = new LinkedHashMap<>();
        // Bytes as text
        all.put("dump", DumpCommand.class);
        all.put("encode", EncodeCommand.class);
        all.put("decode", DecodeCommand.class);

        // Searching
        all.put("find", FindCommand.class);
        all.put("replace", ReplaceCommand.class);

        // Reshaping
        all.put("pad", PadCommand.class);
        all.put("trim", TrimCommand.class);
        all.put("split", SplitCommand.class);
        all.put("join", JoinCommand.class);

        // Text encodings
        all.put("transcode", TranscodeCommand.class);

        // File formats
        all.put("inspect", InspectCommand.class);
        all.put("repair", RepairCommand.class);

        // Comparing
        all.put("diff", DiffCommand.class);

        return Collections.unmodifiableMap(all);
    }
}
