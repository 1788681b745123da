package dev.octavo.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.storage.ChangedException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavingCommandsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"file", "./file", "symbolic", "hard"})
    @DisabledOnOs(OS.WINDOWS)
    void outputMayNameTheInputByAnyLink(String name) throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "x".repeat(100_000) + "a");
        Files.createSymbolicLink(folder.resolve("symbolic"), file);
        if (name.equals("hard")) {
            Files.createLink(folder.resolve(name), file);
        }

        Run.octavo("replace", file, "a", "bb", "-o", folder.resolve(name)).succeeds();
        Run.octavo("encode", file, "--as", "hex", "--range=-3..", "-o", folder.resolve(name))
                .succeeds();

        assertThat(file).hasContent("786262");
        assertThat(folder.resolve("symbolic")).isSymbolicLink();
    }

    @ParameterizedTest
    @ValueSource(longs = {1L << 31, 1L << 32})
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Files are not sparse there")
    void bytesAcrossTwoAndFourGibibytesAreFoundAndReplacedInPlace(long border) throws IOException {
        Path file = folder.resolve("large");
        try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
            open.setLength(5L << 30);
            open.seek(border - 2);
            open.writeInt(0xDEADBEEF);
        }
        Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
        String near = "--range=" + (border - 1000) + "+2000";

        Run.octavo("replace", file, "hex:DEADBEEF", "abcd", near, "--in-place").succeeds();

        assertThat(Run.octavo("find", file, "abcd", near).succeeds().out())
                .containsIgnoringCase(Long.toHexString(border - 2));
        assertThat(Files.readAttributes(file, BasicFileAttributes.class).fileKey())
                .isEqualTo(key);
    }

    @Test
    void aReadOnlyFileIsNotReplaced() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "a");
        assumeTrue(file.toFile().setReadOnly());

        assertThat(Run.octavo("replace", file, "a", "b", "--in-place").trouble())
                .endsWith(file + ": is read-only");
        assertThat(file).hasContent("a");
    }

    @Test
    void aResultIsNotWrittenOverAnInputThatChangedMeanwhile() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "a");
        Shell shell = new Shell(new Streams(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                false,
                false,
                Map.of()));
        Snapshot read = shell.open(file.toString());
        Files.writeString(file, "b");

        assertThatThrownBy(() -> shell.save(read, file, Progress.NONE)).isInstanceOf(ChangedException.class);
        assertThatThrownBy(() -> shell.save(out -> out.write(1), file)).isInstanceOf(ChangedException.class);
        assertThat(file).hasContent("b");
    }
}
