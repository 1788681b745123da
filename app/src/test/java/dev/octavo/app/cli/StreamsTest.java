package dev.octavo.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** What all commands share: where their bytes come from and go to. */
class StreamsTest {
    private static final long SECOND = 1_000_000_000;

    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void makeFile() throws IOException {
        file = Files.writeString(folder.resolve("file"), "abc");
    }

    @Test
    void aRangeNarrowsAFileOrStandardInput() {
        assertThat(Run.octavo("encode", file, "--as", "hex", "--range", "-2..")
                        .succeeds()
                        .out())
                .isEqualTo("6263\n");
        assertThat(Run.withInput("abc", "encode", "-", "--as", "hex", "--range", "1+1")
                        .succeeds()
                        .out())
                .isEqualTo("62\n");
        assertThat(Run.octavo("dump", file, "--range", "0..4").trouble()).contains("--range");
    }

    @Test
    void whatCannotBeReadIsNamed() {
        assertThat(Run.octavo("dump", folder.resolve("gone")).trouble()).contains("gone: no such file");
        assertThat(Run.octavo("dump", folder).trouble()).contains(folder.toString(), "folder");
        assertThat(Run.octavo("dump", "").trouble()).contains("empty");
        assertThat(Run.octavo("diff", "-", "-").trouble()).contains("only once");
    }

    @Test
    void theNullDeviceIsAnEmptyFile() {
        assertThat(Run.octavo("pad", "/dev/null", "--to", 2).succeeds().bytes()).containsExactly(0, 0);
    }

    @Test
    void anArgumentThatTheLocaleSpoiledIsRefused() {
        assertThat(Run.octavo("replace", file, "a", "\ufffd", "--in-place").trouble())
                .contains("locale", "hex:");
        assertThat(file).hasContent("abc");
    }

    @Test
    void anOutputThatEndsInASlashReplacesNoFile() {
        assertThat(Run.octavo("encode", file, "--as", "hex", "-o", file + "/").trouble())
                .contains("not a folder");
        assertThat(file).hasContent("abc");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"})
    void standardOutputUnderAnyNameIsWrittenAndNotReplaced(String name) {
        assertThat(Run.octavo("pad", file, "--to", 3, "-o", name).succeeds().out())
                .isEqualTo("abc");
    }

    @Test
    void anAtSignDoesNotReadArgumentsFromAFile() throws IOException {
        Files.writeString(file, "--help");
        assertThat(Run.octavo("dump", "@" + file).trouble()).contains("no such file");
    }

    @Test
    void bytesGoToATerminalOnlyWhenAsked() {
        assertThat(Run.atTerminal("pad", file, "--to", 4).trouble()).contains("-o");
        assertThat(Run.atTerminal("pad", file, "--to", 4, "-o", "-").succeeds().out())
                .isEqualTo("\0abc");
    }

    @Test
    void theOutputMayBeTheInput() {
        Run.octavo("encode", file, "--as", "hex", "-o", file).succeeds();
        assertThat(file).hasContent("616263");
    }

    @Test
    void inPlaceNeedsAFileAndNoOtherOutput() {
        assertThat(Run.octavo("pad", file, "--to", 4, "--in-place", "-o", "-").trouble())
                .contains("not both");
        assertThat(Run.withInput("a", "pad", "-", "--to", 4, "--in-place").trouble())
                .contains("standard input");
        assertThat(file).hasContent("abc");
    }

    @Test
    void aFailureHalfWayLeavesTheOutputFileAsItWas() {
        Output output = CommandLine.populateCommand(new Output(), "-o", file.toString());
        Shell shell = new Shell(streams(OutputStream.nullOutputStream(), false, Map.of()));

        assertThatIOException()
                .isThrownBy(() -> output.text(shell, out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("half way");
                }));

        assertThat(file).hasContent("abc");
        assertThat(folder.toFile().list()).containsExactly("file");
    }

    @Test
    void aClosedPipeEndsQuietlyButAFullDiskDoesNot() {
        assertThat(dumpInto(new StandardOutput.PipeClosed())).isEqualTo(141);
        assertThat(err.size()).isZero();
        assertThat(dumpInto(new IOException("No space left on device"))).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("no space left").hasLineCount(1);
    }

    @Test
    void coloursNeedATerminalAndTheUsersConsent() {
        OutputStream out = OutputStream.nullOutputStream();
        assertThat(new Shell(streams(out, true, Map.of())).isColoured()).isTrue();
        assertThat(new Shell(streams(out, false, Map.of())).isColoured()).isFalse();
        assertThat(new Shell(streams(out, true, Map.of("NO_COLOR", "1"))).isColoured())
                .isFalse();
        assertThat(new Shell(streams(out, true, Map.of("TERM", "dumb"))).isColoured())
                .isFalse();
    }

    @Test
    void progressShowsAfterASecondAndIsWipedBeforeOutput() throws IOException {
        AtomicLong now = new AtomicLong();
        ProgressLine line = new ProgressLine(new PrintStream(err, true, UTF_8), now::get);
        line.report("Saving", 1, 10);
        assertThat(err.size()).isZero();

        now.set(SECOND);
        line.report("Saving", 5, 10);
        line.report("Saving", 6, 10);
        line.clearedBy(err).write('x');

        assertThat(err.toString(UTF_8)).matches("\rSaving \\[#{15}\\.{15}] 50%\r {43}\rx");
    }

    private int dumpInto(IOException failure) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw failure;
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                throw failure;
            }
        };
        return Cli.run(streams(failing, false, Map.of()), "dump", file.toString());
    }

    private Streams streams(OutputStream out, boolean terminal, Map<String, String> environment) {
        return new Streams(InputStream.nullInputStream(), out, err, terminal, false, environment);
    }
}
