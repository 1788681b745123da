package dev.octavo.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectTest {
    private static final Path GOOD = Path.of("../samples/sunrise.png");
    private static final Path BAD = Path.of("../samples/sunrise-bad-crc.png");

    @TempDir
    private Path folder;

    @Test
    void textListsThePartsAndThenTheFindings() {
        assertThat(Run.octavo("inspect", GOOD).succeeds().out())
                .startsWith("PNG image · ")
                .containsPattern("0x8 +IHDR +\\d+ × \\d+")
                .containsPattern("0x10 +Width +\\d+")
                .endsWith("No problems\n");
        Run run = Run.octavo("inspect", BAD);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .containsPattern("error at 0x\\w+: The CRC of \\w+ does not match")
                .endsWith("1 error\n");
    }

    @Test
    void jsonHasTheDocumentedShape() {
        JsonObject json = JsonParser.parseString(
                        Run.octavo("inspect", BAD, "--json").out())
                .getAsJsonObject();
        assertThat(json.keySet()).containsExactly("format", "parts", "findings");
        assertThat(json.get("format").getAsString()).isEqualTo("png");
        JsonObject header = json.getAsJsonArray("parts").get(1).getAsJsonObject();
        assertThat(header.keySet()).containsExactly("name", "offset", "length", "value", "parts");
        assertThat(header.toString()).startsWith("{\"name\":\"IHDR\",\"offset\":8,\"length\":25,");
        JsonArray findings = json.getAsJsonArray("findings");
        assertThat(findings.toString())
                .matches("\\[\\{\"severity\":\"error\",\"offset\":\\d+,\"message\":\"The CRC[^\"]*\"}]");
    }

    @Test
    void textFromTheFileCannotDriveATerminal() {
        byte[] gif = "GIF89a\1\0\1\0\0\0\0!\376\4a\033\233b\0;".getBytes(ISO_8859_1);
        assertThat(Run.withInput(gif, "inspect", "-").out()).contains("a\\x1b;\\x9b;b");
        assertThat(Run.withInput(gif, "inspect", "-", "--json").out()).contains("a\\u001b\\u009bb");
    }

    @Test
    void anUnknownFormatIsTroubleThatNamesTheSignature() {
        assertThat(Run.withInput("%PDF-1.7", "inspect", "-").trouble()).contains("standard input: looks like a PDF");
        assertThat(Run.withInput("", "repair", "-").trouble()).contains("unknown format");
    }

    @Test
    void repairMendsAFileInsideAnotherAndKeepsTheRest() throws IOException {
        Path file = folder.resolve("outer.bin");
        Files.writeString(file, "abc" + Files.readString(BAD, ISO_8859_1) + "xyz", ISO_8859_1);
        Run.octavo("repair", file, "--range", "3..", "--in-place").succeeds();
        assertThat(Run.octavo("inspect", file, "--range", "3..").succeeds().out())
                .containsPattern("0xB +IHDR");
        assertThat(Files.readString(file, ISO_8859_1)).startsWith("abc").endsWith("xyz");
    }

    @Test
    void repairLeavesAGoodFileAsItIsAndSaysWhatItCannotMend() throws IOException {
        assertThat(Run.octavo("repair", GOOD).succeeds().bytes()).isEqualTo(Files.readAllBytes(GOOD));
        byte[] cut = Arrays.copyOf(Files.readAllBytes(GOOD), 40);
        Run run = Run.withInput(cut, "repair", "-");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.bytes()).isEqualTo(cut);
        assertThat(run.err()).contains("errors remain, the first at 0x21").hasLineCount(1);
    }
}
