package dev.octavo.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiteralCommandsTest {
    private static final byte[] PNG = HexFormat.of().parseHex("89504e470d0a1a0a0000000d494844527c");

    @Test
    void dumpShowsThreePanesThatDecodeReadsBack() {
        String dump = Run.withInput(PNG, "dump", "-").succeeds().out();
        assertThat(dump).isEqualTo("""
                00000000  89 50 4e 47 0d 0a 1a 0a  00 00 00 0d 49 48 44 52  |.PNG........IHDR|  \
                #u8"\\x89;PNG\\r\\n\\x1a;\\n\\x00;\\x00;\\x00;\\rIHDR"
                00000010  7c                                                |||                 #u8"\\|"
                """);
        assertThat(Run.withInput(dump, "decode").succeeds().bytes()).isEqualTo(PNG);
    }

    @Test
    void aDumpOfARangeShowsTheOffsetsInTheFile() {
        assertThat(Run.withInput(PNG, "dump", "-", "--range", "1+3").succeeds().out())
                .startsWith("00000001  50 4e 47  ")
                .hasLineCount(1);
    }

    @Test
    void atATerminalTheSameDumpIsColoured(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.png"), PNG);
        String coloured = Run.atTerminal("dump", file).succeeds().out();
        assertThat(coloured).contains("\033[33m89");
        assertThat(coloured.replaceAll("\033\\[\\d+m", ""))
                .isEqualTo(Run.octavo("dump", file).out());
    }

    @Test
    void encodeWritesOneLineUnlessAWidthIsGiven() {
        assertThat(Run.withInput(PNG, "encode", "-", "--as", "u8", "--range", "..8")
                        .succeeds()
                        .out())
                .isEqualTo("#u8\"\\x89;PNG\\r\\n\\x1a;\\n\"\n");
        assertThat(Run.withInput(PNG, "encode", "-", "--as", "base64", "--range", "..8", "--width", 9)
                        .succeeds()
                        .out())
                .isEqualTo("iVBORw0K\nGgo=\n");
    }

    @Test
    void inPlaceTheRangeIsConvertedAndTheRestIsKept(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "<AB>");
        assertThat(Run.octavo("encode", file, "--as", "hex", "--range", "1..-1", "--in-place")
                        .succeeds()
                        .out())
                .isEmpty();
        assertThat(Files.readString(file)).isEqualTo("<4142\n>");
        Run.octavo("decode", file, "--range", "1..-1", "--in-place").succeeds();
        assertThat(Files.readString(file)).isEqualTo("<AB>");

        Run.octavo("decode", file, "--from", "base64", "--in-place").trouble();
        assertThat(Files.readString(file)).isEqualTo("<AB>");
        assertThat(Run.withInput("41", "decode", "--in-place").trouble()).contains("needs a file");
    }

    @Test
    void anUnknownFormatOrANegativeWidthIsRefused() {
        assertThat(Run.octavo("encode", "-", "--as", "cobol").trouble()).contains("--as", "cobol", "c-array");
        assertThat(Run.octavo("encode", "-", "--as", "hex", "--width", -1).trouble())
                .contains("--width");
        assertThat(Run.octavo("decode", "--from", "cobol").trouble()).contains("--from");
    }

    @Test
    void twoReadingsAreNamedAndEitherCanBeChosen() {
        assertThat(Run.withInput("10, 20", "decode").trouble())
                .contains("--from hex (10 20)", "--from decimal (0A 14)");
        assertThat(Run.withInput("10, 20", "decode", "--from", "hex").succeeds().bytes())
                .containsExactly(0x10, 0x20);
        assertThat(Run.withInput("010, 20", "decode", "--from", "decimal")
                        .succeeds()
                        .bytes())
                .containsExactly(10, 20);
    }

    @Test
    void wordsOfUnknownOrderAreNotGuessed() {
        String dump = "00000000: 04030201  ....";
        assertThat(Run.withInput(dump, "decode").trouble()).contains("--from xxd (04", "--from xxd-e (01");
        assertThat(Run.withInput(dump, "decode", "--from", "xxd-e").succeeds().bytes())
                .containsExactly(1, 2, 3, 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM"})
    void theEncodingOfTheTextChangesNothing(String charset) {
        byte[] text = "{0x89,\u00a00x50} // é\r\n".getBytes(Charset.forName(charset));
        assertThat(Run.withInput(text, "decode").succeeds().bytes()).containsExactly(0x89, 0x50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"u8", "u8-list", "hex", "base64"})
    void longTextStreamsAndALateFaultWritesNothing(String format) {
        byte[] bytes = new byte[1 << 20];
        new Random(1).nextBytes(bytes);
        String text = Run.withInput(bytes, "encode", "-", "--as", format, "--width", 76)
                .succeeds()
                .out();
        assertThat(Run.withInput(text, "decode", "--from", format).succeeds().bytes())
                .isEqualTo(bytes);

        String mangled = text.replace(' ', '\u00a0').replace("\n", "\r\n\r\n");
        assertThat(Run.withInput(mangled, "decode", "--from", format).succeeds().bytes())
                .isEqualTo(bytes);

        Run spoiled = Run.withInput(text + "?", "decode", "--from", format);
        assertThat(spoiled.trouble()).contains("Line " + (text.lines().count() + 1) + ", column 1");
        assertThat(spoiled.bytes()).isEmpty();
    }
}
