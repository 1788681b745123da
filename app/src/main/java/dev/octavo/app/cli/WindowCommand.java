package dev.octavo.app.cli;

import dev.octavo.model.input.InputException;
import dev.octavo.model.input.Offsets;
import dev.octavo.ui.window.Launch;
import dev.octavo.ui.window.Octavo;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        customSynopsis = {
            "octavo [FILE...] [--goto OFFSET] [--select RANGE] [--read-only]",
            "       octavo COMMAND ARGUMENTS..."
        },
        description = "A hex and text editor. With no command, it opens the files in a window.",
        footer = {
            "",
            "OFFSET  1024, 0x400, #x400, 400h, 1KiB; -8 counts from the end",
            "RANGE   START..END (END excluded, either may be left out) or START+LENGTH",
            "BYTES   #u8\"PNG\\r\\n\", #u8(1 2), hex:89 50, base64:iVBO, utf16le:Hi, u32le:1000, or plain text",
            "",
            "Exit status: 0; 1 for no match, files that differ or a file with errors; 2 for trouble.",
            "octavo COMMAND --help describes one command."
        })
final class WindowCommand implements Subcommand {
    private static final String INSTEAD = "; octavo dump FILE shows a file in the terminal";

    @Parameters(paramLabel = "FILE", description = "Files to open. Write ./dump for one named like a command.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--goto", paramLabel = "OFFSET", description = "Put the caret at this offset.")
    private @Nullable String goTo;

    @Option(names = "--select", paramLabel = "RANGE", description = "Select this range.")
    private @Nullable String select;

    @Option(names = "--read-only", description = "Allow no edits.")
    private boolean readOnly;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    WindowCommand() {}

    WindowCommand(String[] files) {
        this.files.addAll(List.of(files));
    }

    @Override
    public Exit run(Shell shell) {
        check("--goto", goTo, Offsets::checkOffset);
        check("--select", select, Offsets::checkRange);
        if (files.contains(Shell.STANDARD)) {
            throw new Trouble("the window opens files, not standard input: save it to one first, or use octavo dump -");
        }
        List<Path> paths = files.stream().map(Shell::path).toList();
        if (!shell.hasDisplay()) {
            throw new Trouble("there is no display for the window" + INSTEAD);
        }
        try {
            Octavo.launch(new Launch(paths, goTo, select, readOnly));
        } catch (UnsupportedOperationException refused) {
            throw new Trouble("cannot open the window (" + refused.getMessage() + ")" + INSTEAD, refused);
        }
        return Exit.OK;
    }

    private static void check(String option, @Nullable String text, Consumer<String> syntax) {
        try {
            if (text != null) {
                syntax.accept(text);
            }
        } catch (InputException e) {
            throw new Trouble(option + ": " + e.getMessage(), e);
        }
    }
}
