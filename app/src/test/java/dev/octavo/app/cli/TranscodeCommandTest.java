package dev.octavo.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TranscodeCommandTest {
    private static final HexFormat HEX = HexFormat.of();

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "utf8, 41c3a9, utf16, 004100e9",
        "utf8, 41c3a9, utf16-bom, feff004100e9",
        "utf8, f09f9880, utf16le, 3dd800de",
        "utf16, fffe4100, utf32le, 41000000",
        "utf16be, feff0041, utf8, efbbbf41",
        "utf32, fffe000041000000, utf32be, 00000041",
        "windows-1252, 80, UTF-8, e282ac"
    })
    void convertsBetweenEncodings(String from, String input, String to, String output) {
        Run run = Run.withInput(HEX.parseHex(input), "transcode", "-", "--from", from, "--to", to);
        assertThat(HEX.formatHex(run.succeeds().bytes())).isEqualTo(output);
    }

    @Test
    void aRangeIsConvertedInPlaceAndTheRestIsKept() throws IOException {
        Path file = Files.write(folder.resolve("text"), HEX.parseHex("ff4142fe"));
        Run.octavo("transcode", file, "--from", "utf8", "--to", "utf16le", "--range", "1..3", "--in-place")
                .succeeds();
        assertThat(file).hasBinaryContent(HEX.parseHex("ff41004200fe"));
    }

    @Test
    void badInputIsNamedByItsOffsetInTheFileAndTheOutputStaysAsItWas() throws IOException {
        byte[] bytes = new byte[0x40001];
        bytes[0x40000] = (byte) 0xc0;
        Path file = Files.write(folder.resolve("text"), bytes);
        Path output = Files.writeString(folder.resolve("output"), "as it was");

        Run run = Run.octavo("transcode", file, "--from", "utf8", "--to", "utf16", "--range", "16..", "-o", output);

        assertThat(run.trouble()).endsWith("at offset 0x40000: The byte C0 is not valid UTF-8");
        assertThat(output).hasContent("as it was");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("text", "output");
    }

    @Test
    void aCharacterThatTheTargetLacksIsNamedAndTheFileStaysAsItWas() throws IOException {
        Path file = Files.writeString(folder.resolve("text"), "éé€");
        Run run = Run.octavo("transcode", file, "--from", "utf8", "--to", "latin1", "--in-place");
        assertThat(run.trouble()).endsWith("at offset 0x4: U+20AC cannot be written in ISO-8859-1");
        assertThat(Files.readString(file)).isEqualTo("éé€");
    }

    @Test
    void anEncodingThatCannotServeIsRefusedByItsOption() {
        assertThat(Run.octavo("transcode", "-", "--from", "utf 9", "--to", "utf8")
                        .trouble())
                .contains("--from: no encoding is called 'utf 9'");
        assertThat(Run.octavo("transcode", "-", "--from", "utf8", "--to", "ISO-2022-CN")
                        .trouble())
                .contains("--to: ISO-2022-CN can be read but not written");
    }
}
