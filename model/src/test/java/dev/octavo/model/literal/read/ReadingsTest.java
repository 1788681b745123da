package dev.octavo.model.literal.read;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.Excerpt;
import dev.octavo.model.literal.Samples;
import dev.octavo.model.literal.write.Format;
import dev.octavo.model.literal.write.Formats;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingsTest {
    static Stream<String> spellingsOfAbc() {
        return """
                414243
                41 42 43
                41:42:43
                41-42-43
                41h, 42h, 43h
                $41,$42,$43
                %41%42%43
                0x414243
                0x41 0x42 0x43
                0x41, 0x42, /* b */ 0x43, // c
                41 42 # it's two, then (one)¶43
                \\x41\\x42\\x43
                \\x41BC
                \\x41;BC
                <Buffer 41 42 43>
                [65, 66, 67]
                ```json¶[65, 66, 67]¶```
                `41 42 43`
                [65 66 67]
                (65, 66, 67,)
                <<65,66,67>>
                'A', 'B', 'C'
                {0101, 0o102, 0b0100_0011}
                static const uint8_t key[3] = { 0x41u, 'B', (uint8_t) 67, };
                unsigned char abc[] = {¶  0x41, 0x42, 0x43¶};¶unsigned int abc_len = 3;
                #include <stdio.h>¶/* It's "x" */¶char s[4] = "A"¶  "\\102" "\\x043";
                #define ABC "AB" \\¶ "C"
                std::vector<uint8_t> v{0x41, 0x42, 0x43};
                private static final byte[] A = new byte[] {(byte) 65, (byte)0x42, 'C'};
                "ABC".getBytes(StandardCharsets.UTF_8)
                Base64.getDecoder().decode("QU" + "JD")
                b'ABC'
                data: bytes = bytearray(b'A\\x42' b"C")  # three
                (  # three¶ b"AB"¶ b"C"¶)
                bytes([65, 66, 67])
                bytes.fromhex("41 42 43")
                const A: [u8; 3] = [b'A', 0x42_u8, 67 as u8];
                let a = vec![65u8, 66, 67];
                static A: &'static [u8] = b"AB\\¶     C";
                let a = br#"ABC"#.to_vec();
                a := []byte("A\\x42C")
                var a = [...]byte{byte(65), 66, 67}
                ReadOnlySpan<byte> A = "ABC"u8;
                const a = Buffer.from('414243', 'hex');
                Uint8Array.of(65, 66, 67)
                val a = byteArrayOf(0x41.toByte(), 66, 67)
                #u8"ABC"
                #u8"A"¶#u8"B\\¶   C" ; done
                #u8(65 #x42 67)
                (bytestring #x41 #\\B "C")
                ; three¶(define abc (bytestring "A" #u8(66) #| c |# #u8"C"))
                '#u8(65 66 67)
                (bytevector 65 66 67)
                #vu8(65 66 67)
                QUJD
                data:application/octet-stream;base64,QUJD
                data:,A%42C
                Data:text/plain; charset=utf-8;Base64,QUJD
                041h, 042h, 43h
                vec![065, 066, 0o103]
                Uint8Array(3) [ 65, 66, 67 ]
                {"type":"Buffer","data":[65,66,67]}
                -----BEGIN THING-----¶QU¶JD¶-----END THING-----
                00000000: 4142 43  ABC
                00000000: 4142 43 ABC
                00000010  41 42 43   |ABC|¶00000013
                0000000 41 42 43¶0000003
                000000 41 42 43  >ABC<¶000003
                0000000 4241 0043¶0000003
                0000000    4241    0043¶0000003
                00000000:   434241     ABC
                00000000: 01000001 01000010 01000011  ABC
                00000000: 0100000101000010 01000011  ABC
                Offset(h) 00 01 02 03¶00000000  41 42 43     ABC
                """.lines().map(line -> line.replace('¶', '\n'));
    }

    @ParameterizedTest
    @MethodSource("spellingsOfAbc")
    void textIsReadAsPeopleHaveIt(String text) throws Exception {
        assertThat(only(text)).isEqualTo("41 42 43");
        String mangled = "\ufeff\r\n"
                + text.replace(' ', '\u00a0').replace("\n", text.contains("\\\n") ? "\r\n" : "\r\n\r\n") + " \r\n";
        assertThat(only(mangled)).isEqualTo("41 42 43");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0xaa 0x1 0xbb 0x2               | AA 01 BB 02
            0xaa,¶0x1,¶0xbb, 0x2,           | AA 01 BB 02
            00000000: 6173 64  asd          | 61 73 64
            aa 01 02 03                     | AA 01 02 03
            10 20 30                        | 10 20 30
            deadbeef                        | DE AD BE EF
            89504e47 0d0a1a0a               | 89 50 4E 47 0D 0A 1A 0A
            89504e47 0d 0a                  | 89 50 4E 47 0D 0A
            //8=                            | FF FF
            AA//AA==                        | 00 0F FF 00
            AhAh                            | 02 10 21
            /* a¶ b */ {1}                  | 01
            0000   41 42   AB¶0002   43   C | 41 42 43
            0000   41 42¶0002   43          | 41 42 43
            00000000 11111111¶22222222      | 00 00 00 00 11 11 11 11 22 22 22 22
            001122334455667¶7               | 00 11 22 33 44 55 66 77
            1, 2, 200                       | 01 02 C8
            1a, 20                          | 1A 20
            [de, ad]                        | DE AD
            {-119, 80, (byte) -1}           | 89 50 FF
            (byte) 0x89, 0x50               | 89 50
            b'\\x0ac\\'"'                   | 0A 63 27 22
            char s[] = "\\x0ac";            | AC
            "\\x89ABC"                      | 89 41 42 43
            "é\\u00e9\\ud83d\\ude00"        | C3 A9 C3 A9 F0 9F 98 80
            -_8=                            | FB FF
            iVBORw0KGgo                     | 89 50 4E 47 0D 0A 1A 0A
            00000000: 6361 6665  cafe       | 63 61 66 65
            00000000: 61626364     abcd     | 61 62 63 64
            00000000: 64636261     abcd     | 61 62 63 64
            0000: 04030201       05  .....  | 01 02 03 04 05
            0000: 01020304 05        .....  | 01 02 03 04 05
            0000: 00000000 00000001  ..     | 00 01
            0000: 00000001  ....¶0004: 41  A¶0005: 61626364  abcd | 00 00 00 01 41 61 62 63 64
            00000000: 4142 44  ABC          | 41 42 44
            0000: 01 02¶*¶0006: 03          | 01 02 01 02 01 02 03
            """)
    void lookalikesAreToldApart(String text, String bytes) throws Exception {
        assertThat(only(text.replace("¶", "\r\n"))).isEqualTo(bytes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            10, 20, 30       | 0A 14 1E    | 10 20 30
            [00, 10]         | 00 0A       | 00 10
            "\\x0ac"         | AC          | 0A 63
            b"a\\¶ b"        | 61 20 62    | 61 62
            0000: 04030201  .... | 04 03 02 01 | 01 02 03 04
            00000000  0102  .. | 01 02 | 02 01
            [010, 020]       | 08 10       | 0A 14
            0b01000001 0b00000000 | 41 00 | 0B 01 00 00 01 0B 00 00 00 00
            000000 41        | 41          | 00 00 00 41
            """)
    void twoPlausibleReadingsAreBothGiven(String text, String one, String other) throws Exception {
        assertThat(previews(Readings.detect(text.replace('¶', '\n'), Progress.NONE)))
                .containsExactlyInAnyOrder(one, other);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            41 4                        | Line 1, column 4: An odd number of hex digits
            414                         | Line 1, column 1: An odd number of hex digits
            41 42¶43 4g                 | Line 2, column 5: Expected a hex digit but found 'g'
            89504e470d0a1aOa            | column 15: Expected a hex digit
            12-34-5                     | odd number
            1 2 3                       | odd number
            hello world                 | column 1
            65, 66, 256                 | column 9: 256 does not fit
            1000, 2000                  | 1000 does not fit
            {-129}                      | -129 does not fit
            0x1234, 0x5678              | column 1
            {0x0041, 0x0042}            | wider than a byte
            uint16_t a[] = {1, 2};      | wider than a byte
            char a[8] = {1, 2};         | given as 8 but the literal has 2 bytes
            {1, 2                       | Expected '}'
            {1,, 2}                     | column 4: Expected a number
            {5 -3}                      | column 4
            {1 + 2}                     | column 4
            [0; 16]                     | column 3
            b"ab" * 3                   | column 7
            bytes(5)                    | column 7
            bytes((5))                  | not a list
            new byte[16]                | column
            sha256(b"abc")              | column
            "a".encode("utf-16")        | column 4
            "\\x89".encode()            | not one byte
            b"\\q"                      | column 3: No escape
            b"é"                        | only ASCII
            "abc                        | never closed
            a = {1}; b = {2};           | column 10
            `#u8"\\x89"`                | column 5
            `#u8"a" b`                  | column 8
            (bytestring (+ 1 2))        | evaluate
            `#| é😀 |# (bytestring 256)` | column 23: This number does not fit
            (bytestring 256)            | column 13: This number does not fit
            QUJD+-==                    | column 6
            0000: 01 02¶0004: 03        | Line 2, column 1: This offset does not follow
            0000: 01 02¶*               | how often
            0000: 6261 6463  abcd       | --from xxd-e
            0000: 64636261  abcd¶0004: 61626364  abcd | Line 2, column 17: This row does not have little-endian
            0000000 6162  >ab<¶0000002  | does not have little-endian
            0000: 01111000 01111001  xz | binary
            0000000  65¶0000001         | not a byte or a word
            db 0x41, 0x42               | column 4: This number is marked as hex
            db 41h                      | column 4: This number is marked as hex
            %41BC                       | two hex digits
            `# 41 42`                   | nothing but a comment
            // 41, 42                   | nothing but a comment
            Uint8Array(3) [ 65, 66 ]    | given as 3
            0000000 01 02¶*¶0000080     | may be decimal (od) or hex
            0000000 0102¶*¶0000020      | may be octal (od) or hex
            R"(a)"                      | raw string
            0000: 0102 0304  0506       | neither hex nor the text
            00000000: 4142 4g44  ABCD   | column 17
            0000000 071541 000144¶0000003 | not a byte or a word
            """)
    void whatIsNotUnderstoodIsRefusedWithItsPlace(String given, String message) {
        String text = given.replace('¶', '\n');
        assertThat(catchThrowableOfType(LiteralException.class, () -> only(text))
                        .describe(text))
                .contains(message);
    }

    @Test
    void pasteAsAlsoOffersTheUnlikelyReadings() throws IOException {
        assertThat(previews(Readings.all("1020", Progress.NONE))).containsExactly("10 20", "D7 4D B4");
        assertThat(previews(Readings.all("1 2 3", Progress.NONE))).contains("01 02 03");
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aLongTextIsReadWithReportsAtWhichToCancel(Format format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(Snapshot.repeat(Samples.allValues(), 150_000), 80, out, Progress.NONE);
        Progress cancelMidway = (done, total) -> {
            if (done > total / 2) {
                throw new CancellationException();
            }
        };
        String text = out.toString(US_ASCII);
        assertThatThrownBy(() -> Readings.detect(text, cancelMidway)).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> format.syntax().read(text, cancelMidway)).isInstanceOf(CancellationException.class);
    }

    static List<Format> formats() {
        return Formats.ALL;
    }

    @Test
    void aStarForATerabyteTakesNoMemory() throws Exception {
        assertThat(Readings.detect("00000000: 0000\n*\n10000000000: 01", Progress.NONE)
                        .get(0)
                        .bytes()
                        .size())
                .isEqualTo((1L << 40) + 1);
    }

    @Test
    void damagedTextIsReadOrRefusedButNeverCrashes() throws IOException {
        Random random = new Random(6);
        String noise = "\"'\\(){}[]#;,*-=x0u \n\ud800é";
        for (String sample : spellingsOfAbc().toList()) {
            for (int round = 0; round < 25; round++) {
                StringBuilder text = new StringBuilder(sample);
                text.insert(random.nextInt(text.length()), noise.charAt(random.nextInt(noise.length())));
                text.setLength(round % 2 == 0 ? text.length() : random.nextInt(text.length()));
                try {
                    assertThat(Readings.detect(text.toString(), Progress.NONE)).isNotEmpty();
                } catch (LiteralException refused) {
                    assertThat(refused.position()).as("%s", text).isBetween(0L, text.length() + 1L);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "bytes(", "{(", "; \n", "/* */", "a ", "&", "#", " "})
    void longRunsOverflowNoStack(String unit) {
        assertThatThrownBy(() -> only(unit.repeat(50_000) + "?")).isInstanceOf(LiteralException.class);
    }

    private static String only(String text) throws IOException, LiteralException {
        List<String> previews = previews(Readings.detect(text, Progress.NONE));
        assertThat(previews).hasSize(1);
        return previews.get(0);
    }

    private static List<String> previews(List<Reading> readings) throws IOException {
        List<String> previews = new ArrayList<>();
        for (Reading reading : readings) {
            previews.add(Excerpt.hex(reading.bytes(), 100));
        }
        return previews;
    }
}
