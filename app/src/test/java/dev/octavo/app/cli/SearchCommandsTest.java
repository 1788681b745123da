package dev.octavo.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchCommandsTest {
    private static final String TEXT = "one\ntwo ONE, one";

    @TempDir
    Path folder;

    @Test
    void findPrintsALineAMatchStartingWithItsOffset() {
        assertThat(Run.withInput(TEXT, "find", "-", "regex:one.?", "--ignore-case")
                        .succeeds()
                        .out())
                .isEqualTo("""
                        0x0 4 #u8"one\\n"
                        0x8 4 #u8"ONE,"
                        0xD 3 #u8"one"
                        """);
    }

    @Test
    void aLongMatchIsShownInPartWithItsWholeLength() {
        assertThat(Run.withInput("a".repeat(70), "find", "-", "regex:a+")
                        .succeeds()
                        .out())
                .isEqualTo("0x0 70 #u8\"" + "a".repeat(64) + "\"...\n");
    }

    @Test
    void findCountsOrGivesTheLastWithinARangeInTheFilesOffsets() {
        assertThat(Run.withInput(TEXT, "find", "-", "one", "--count").succeeds().out())
                .isEqualTo("2\n");
        assertThat(Run.withInput(TEXT, "find", "-", "one", "-i", "--last", "--range", "1..-1")
                        .succeeds()
                        .out())
                .isEqualTo("0x8 3 #u8\"ONE\"\n");
    }

    @Test
    void noMatchExitsWithOneAndReplaceStillWritesTheWhole() {
        assertNo(Run.withInput(TEXT, "find", "-", "three"), "");
        assertNo(Run.withInput("", "find", "-", "three", "--last"), "");
        assertNo(Run.withInput(TEXT, "find", "-", "three", "--count"), "0\n");
        assertNo(Run.withInput(TEXT, "replace", "-", "three", "3"), TEXT);
    }

    @Test
    void replaceWithinARangeWritesTheWholeResultBack() throws IOException {
        Path file = Files.writeString(folder.resolve("words"), TEXT);

        Run.octavo("replace", file, "one", "hex:31", "-i", "--range", "1..", "--in-place")
                .succeeds();

        assertThat(file).hasContent("one\ntwo 1, 1");
    }

    @Test
    void replacingByNothingDeletes() {
        assertThat(Run.withInput(TEXT, "replace", "-", "regex:\\W", "")
                        .succeeds()
                        .out())
                .isEqualTo("onetwoONEone");
    }

    @Test
    void aRegexPastItsLimitLeavesTheFileAsItWas() throws IOException {
        String content = "ab" + "a".repeat(70_000);
        Path file = Files.writeString(folder.resolve("long"), content);

        assertThat(Run.octavo("replace", file, "regex:a+", "x", "--in-place").trouble())
                .contains("0x2", "64 KiB");
        assertThat(file).hasContent(content);
    }

    @Test
    void badArgumentsAreNamed() {
        assertThat(Run.withInput(TEXT, "find", "-", "hex:4g").trouble()).contains("PATTERN", "character 6");
        assertThat(Run.withInput(TEXT, "find", "-", "").trouble()).contains("PATTERN", "empty");
        assertThat(Run.withInput(TEXT, "replace", "-", "a", "hex:??").trouble()).contains("BYTES");
        assertThat(Run.withInput(TEXT, "find", "-", "a", "--count", "--last").trouble())
                .contains("not both");
    }

    private static void assertNo(Run run, String output) {
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).isEqualTo(output);
    }
}
