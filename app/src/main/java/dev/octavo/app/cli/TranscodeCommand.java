package dev.octavo.app.cli;

import dev.octavo.model.bytes.BytestringException;
import dev.octavo.model.bytes.Encoding;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Quantities;
import java.io.IOException;
import java.io.InputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Convert text from one character encoding to another.",
            "Nothing is substituted: bad input, or a character that the target lacks, stops the run with its offset."
        },
        footer = {
            "",
            "ENCODING is " + TranscodeCommand.NAMES + ".",
            "utf16 and utf32 obey and drop a first byte order mark, and write big-endian with none.",
            "utf16-bom writes one."
        })
final class TranscodeCommand implements Subcommand {
    static final String NAMES =
            "utf8, utf16, utf16le, utf16be, utf32, utf32le, utf32be or a JDK charset such as windows-1252";

    @Mixin
    private final Input input = new Input();

    @Option(names = "--from", required = true, paramLabel = "ENCODING", description = "The encoding of FILE.")
    private String from = "";

    @Option(names = "--to", required = true, paramLabel = "ENCODING", description = "The encoding to write.")
    private String to = "";

    @Mixin
    private final Rewrite rewrite = new Rewrite();

    @Override
    public Exit run(Shell shell) throws IOException {
        Encoding read = encoding("--from", from);
        Encoding written = encoding("--to", to);
        if (!written.canEncode()) {
            throw new Trouble("--to: " + written + " can be read but not written");
        }
        Source source = input.open(shell);
        Progress progress = shell.progress("Transcoding");
        InputStream text = source.selected().stream(
                progress.within(source.range().start(), source.bytes().size()));
        try {
            rewrite.write(shell, source, source.withRangeAs(out -> read.transcode(text, written, out), progress));
        } catch (BytestringException e) {
            String offset = Quantities.offset(source.range().start() + e.position());
            throw new Trouble(Shell.label(source.name()) + ": at offset " + offset + ": " + e.reason(), e);
        }
        return Exit.OK;
    }

    private static Encoding encoding(String option, String name) {
        return Encoding.named(name)
                .orElseThrow(() -> new Trouble(option + ": no encoding is called '" + name + "'; use " + NAMES));
    }
}
