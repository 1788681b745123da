package dev.octavo.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {
    private static final String EDITED = "01234+56789abcdefghijKlmnopqrstuvwxyz";

    private Path original;

    @BeforeEach
    void writeOriginal(@TempDir Path folder) throws IOException {
        original = Files.writeString(folder.resolve("a"), "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJ");
    }

    @Test
    void eachDifferenceIsALineAndTheStatusIsOne() {
        Run run = Run.withInput(EDITED, "diff", original, "-");
        assertThat(run.out()).isEqualTo("""
                0x5..0x5  0x5..0x6  inserted 1 byte: 2B
                0x14..0x15  0x15..0x16  changed 1 byte: 6B -> 4B
                0x24..0x2E  0x25..0x25  deleted 10 bytes: 41 42 43 44 45 46 47 48 ...
                """);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void equalFilesPrintNothing() {
        assertThat(Run.octavo("diff", original, original).succeeds().out()).isEmpty();
    }

    @Test
    void aRangeNarrowsBothFilesAndOffsetsStayAbsolute() {
        assertThat(Run.withInput("x1234x6x", "diff", original, "-", "--range", "2..7")
                        .out())
                .isEqualTo("0x5..0x6  0x5..0x6  changed 1 byte: 35 -> 78\n");
    }

    @Test
    void theOrdersCanDisagree() {
        assertThat(Run.withInput("1", "diff", "--order", original, "-").out()).isEqualTo("""
                byte by byte (SRFI-207): A < B
                length first (SRFI-66): A > B
                ignoring ASCII case: A < B
                """);
    }

    @Test
    void aMissingFileIsTrouble() {
        assertThat(Run.octavo("diff", original, original.resolveSibling("absent"))
                        .trouble())
                .contains("absent: no such file");
    }
}
