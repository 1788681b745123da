package dev.octavo.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionCommandsTest {
    @TempDir
    Path folder;

    @Test
    void padAddsZerosOnTheLeftAndNeverTruncates() {
        assertThat(out("ab", "pad", "-", "--to", 4)).isEqualTo("\0\0ab");
        assertThat(out("ab", "pad", "-", "--to", 1)).isEqualTo("ab");
        assertThat(out("abcde", "pad", "-", "--to-multiple", 4, "--with", "xy", "--side", "right"))
                .isEqualTo("abcdexyx");
    }

    @Test
    void aRangeNarrowsTheChangeAndNotTheOutput() {
        assertThat(out("abcd", "pad", "-", "--to", 3, "--with", ".", "--range", "1+2"))
                .isEqualTo("a.bcd");
        assertThat(out("[ a ]", "trim", "-", "--bytes", "whitespace", "--range", "1..-1"))
                .isEqualTo("[a]");
    }

    @Test
    void trimTakesBothEndsUnlessToldOtherwise() throws IOException {
        assertThat(out("\0a\0", "trim", "-", "--bytes", "zero")).isEqualTo("a");
        Path file = Files.writeString(folder.resolve("file"), "xaby");
        Run.octavo("trim", file, "--bytes", "not:ab", "--side", "right", "--in-place")
                .succeeds();
        assertThat(file).hasContent("xab");
    }

    @Test
    void splitPrintsALiteralALine() {
        assertThat(out("a\033\r\n\r\nb\r\n", "split", "-", "--on", "#u8\"\\r\\n\"", "--grammar", "suffix"))
                .isEqualTo("#u8\"a\\x1b;\"\n#u8\"\"\n#u8\"b\"\n");
        assertThat(out("", "split", "-", "--on", ",", "--grammar", "strict-infix"))
                .isEmpty();
    }

    @Test
    void splitIntoAFolderAndJoinGiveTheBytesBack() {
        out(",a,b", "split", "-", "--on", ",", "--grammar", "prefix", "--into", folder);
        Path first = folder.resolve("piece-0001.bin");
        Path second = folder.resolve("piece-0002.bin");
        assertThat(out("", "join", first, second, "--with", ",", "--grammar", "prefix"))
                .isEqualTo(",a,b");
        out("c", "join", first, "-", first, "--with", "", "-o", first);
        assertThat(first).hasContent("aca");
    }

    @Test
    void splitOverwritesOnlyWhenAsked() throws IOException {
        Path old = Files.writeString(folder.resolve("piece-0002.bin"), "old");
        assertThat(Run.withInput("a,b", "split", "-", "--on", ",", "--into", folder)
                        .trouble())
                .contains("piece-0002.bin", "--overwrite");
        assertThat(folder.toFile().list()).containsExactly("piece-0002.bin");
        assertThat(old).hasContent("old");
        out("a,b", "split", "-", "--on", ",", "--into", folder, "--overwrite");
        assertThat(old).hasContent("b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pad -                                | give either --to
            pad - --to 1 --to-multiple 2         | give either --to
            pad - --to 1x                        | --to: "x" is not a decimal digit
            pad - --to 4 --with hex:0            | --with: "0" has an odd number
            pad - --to 4 --side both             | --side: "both" is not one of left, right
            trim - --bytes not:                  | --bytes: A set needs some bytes
            split - --on text:                   | --on: Give at least one byte
            split - --on , --grammar postfix     | infix, strict-infix, prefix, suffix
            split - --on , --overwrite           | goes with --into
            join - --with , --range 0..9         | standard input: --range: Offset 0x9 is past the end
            """)
    void aBadArgumentIsNamed(String line, String message) {
        Run run = Run.withInput("ab", (Object[]) line.split(" "));
        assertThat(run.trouble()).contains(message);
        assertThat(run.bytes()).isEmpty();
    }

    private static String out(String input, Object... args) {
        return Run.withInput(input, args).succeeds().out();
    }
}
