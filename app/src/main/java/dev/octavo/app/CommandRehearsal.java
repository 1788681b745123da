package dev.octavo.app;

import dev.octavo.app.cli.Cli;
import dev.octavo.app.cli.Streams;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Prepares the launcher, during the build. It runs typical command lines, so that the JVM can list the classes worth
 * archiving, and writes down the first arguments that need no window.
 */
public final class CommandRehearsal {
    private static final List<String> LINES = List.of(
            "--help",
            "dump FILE --range 0..1KiB",
            "encode FILE --as base64",
            "encode FILE --as u8 --width 80",
            "decode",
            "find FILE IDAT --count",
            "find FILE regex:I[A-Z]+",
            "replace FILE hex:00 ab",
            "pad FILE --to 64KiB",
            "trim FILE --bytes high",
            "split FILE --on hex:00",
            "join FILE FILE --with ,",
            "transcode - --from utf8 --to utf16",
            "inspect FILE",
            "inspect FILE --json",
            "repair FILE",
            "diff FILE -");

    private CommandRehearsal() {}

    /** Takes a file to practise on, and the file for the names. */
    public static void main(String[] args) throws IOException {
        for (String line : LINES) {
            Streams quiet = new Streams(
                    new ByteArrayInputStream(new byte[] {'4', 'f'}),
                    OutputStream.nullOutputStream(),
                    OutputStream.nullOutputStream(),
                    false,
                    false,
                    System.getenv());
            Cli.run(
                    quiet,
                    Arrays.stream(line.split(" "))
                            .map(word -> word.equals("FILE") ? args[0] : word)
                            .toArray(String[]::new));
        }
        Files.write(Path.of(args[1]), Cli.commandWords());
        Main.main(new String[] {"--version"});
    }
}
