package dev.octavo.model.literal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs other people's programs in a folder. */
public record Tools(Path folder) {
    /** Returns what the command printed. A missing program skips the test, unless octavo.requireTools is true. */
    public byte[] run(String... command) throws IOException, InterruptedException {
        Path out = folder.resolve("stdout.bin");
        Path err = folder.resolve("stderr.txt");
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
        } catch (IOException absent) {
            assumeTrue(Boolean.getBoolean("octavo.requireTools"), command[0] + " is not installed");
            throw absent;
        }
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ends", command[0])
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        String messages = Files.readString(err, ISO_8859_1);
        assertThat(process.exitValue())
                .as("%s says: %.2000s", command[0], messages)
                .isZero();
        return Files.readAllBytes(out);
    }

    public void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }
}
