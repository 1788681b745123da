package dev.octavo.model.literal.write;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.Samples;
import dev.octavo.model.literal.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs one program for each language, which prints the bytes of each literal and then a line feed. */
class CompilersTest {
    private static final List<Case> CASES = List.of(
            new Case(new byte[0], Format.ONE_LINE),
            new Case(new byte[0], 1),
            new Case(Samples.hex("89 50"), Format.ONE_LINE),
            new Case(Samples.allValues(), Format.ONE_LINE),
            new Case(Samples.allValues(), 1),
            new Case(Samples.awkward(), Format.ONE_LINE),
            new Case(Samples.awkward(), 1),
            new Case(Samples.awkward(), 23),
            new Case(Samples.random(JavaFormat.LONGEST_ARRAY), 80),
            new Case(Samples.random(200_000), Format.ONE_LINE),
            new Case(Samples.random(200_001), 80));

    private Tools tools;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        tools = new Tools(folder);
    }

    @Test
    void gccCompilesArrays() throws Exception {
        checkC(each("c-array", "{ static const unsigned char a[] = %s; show(a, sizeof a); }"));
    }

    @Test
    void gccCompilesStrings() throws Exception {
        checkC(each("c-string", "{ static const char a[] = %s; show(a, sizeof a - 1); }"));
    }

    @Test
    void javacCompilesJava() throws Exception {
        tools.write("Main.java", """
                public class Main {
                    static void show(byte[] a) { System.out.writeBytes(a); System.out.write(10); }
                    public static void main(String[] args) { %s }
                }""".formatted(each("java", "show(%s);")));
        tools.run("javac", "-J-XX:TieredStopAtLevel=1", "-Xlint:all", "-Werror", "Main.java");
        check(tools.run("java", "-cp", ".", "Main"));
    }

    @Test
    void pythonRunsPython() throws Exception {
        tools.write("main.py", "import sys\n" + each("python", "a = %s\nsys.stdout.buffer.write(a + bytes([10]))"));
        check(tools.run("python3", "-W", "error", "main.py"));
    }

    @Test
    void rustcCompilesRust() throws Exception {
        tools.write("main.rs", """
                use std::io::Write;
                fn show(a: &[u8]) { std::io::stdout().write_all(a).unwrap(); println!(); }
                fn main() { %s }""".formatted(each("rust", "show(%s);")));
        tools.run("rustc", "-D", "warnings", "-o", "main.exe", "main.rs");
        check(tools.run(program()));
    }

    @Test
    void goCompilesGo() throws Exception {
        tools.write("main.go", """
                package main
                import "os"
                func show(a []byte) { os.Stdout.Write(append(a, 10)) }
                func main() { %s }""".formatted(each("go", "show(%s)")));
        check(tools.run("go", "run", "main.go"));
    }

    @Test
    void mcsCompilesCSharp() throws Exception {
        tools.write("main.cs", """
                class Program {
                    static System.IO.Stream o = System.Console.OpenStandardOutput();
                    static void Show(byte[] a) { o.Write(a, 0, a.Length); o.WriteByte(10); }
                    static void Main() { %s }
                }""".formatted(each("csharp", "Show(%s);")));
        tools.run("mcs", "-warnaserror", "main.cs");
        check(tools.run("mono", "main.exe"));
    }

    @Test
    void nodeRunsJavaScript() throws Exception {
        tools.write("main.js", each("js", "process.stdout.write(%s); console.log();"));
        check(tools.run("node", "main.js"));
    }

    @Test
    void nodeParsesJson() throws Exception {
        tools.write("main.js", each("json", "process.stdout.write(Buffer.from(JSON.parse(`%s`))); console.log();"));
        check(tools.run("node", "main.js"));
    }

    @Test
    void guileReadsLists() throws Exception {
        checkScheme(each("u8-list", "(show %s)"));
    }

    @Test
    void guileEvaluatesBytestringCalls() throws Exception {
        checkScheme("""
                (define (bytes-of part) (if (string? part) (map char->integer (string->list part)) (list part)))
                (define (bytestring . parts) (u8-list->bytevector (apply append (map bytes-of parts))))
                """ + each("bytestring", "(show (apply bytestring (cdr '%s)))"));
    }

    @Test
    void pythonDecodesHexAndBase64() throws Exception {
        Map<String, String> decoders = Map.of(
                "hex",
                "bytes.fromhex",
                "hex-spaced",
                "bytes.fromhex",
                "base64",
                "base64.b64decode",
                "base64url",
                "base64.urlsafe_b64decode");
        StringBuilder program = new StringBuilder("import base64, sys\n");
        for (String id : decoders.keySet()) {
            program.append(each(id, "sys.stdout.buffer.write(" + decoders.get(id) + "('''%s''') + bytes([10]))"));
        }
        tools.write("main.py", program.toString());
        assertThat(new String(tools.run("python3", "main.py"), ISO_8859_1)
                        .equals(expected().repeat(decoders.size())))
                .isTrue();
    }

    @Test
    void xxdWritesTheSameDumpAndReadsItBack() throws Exception {
        for (Case each : CASES) {
            String dump = each.text("xxd");
            tools.write("dump.txt", dump);
            Files.write(tools.folder().resolve("bytes.bin"), each.bytes().toByteArray());
            assertThat(tools.run("xxd", "-r", "dump.txt"))
                    .isEqualTo(each.bytes().toByteArray());
            assertThat(new String(tools.run("xxd", "bytes.bin"), US_ASCII).replace("\r", ""))
                    .isEqualTo(dump.isEmpty() ? "" : dump + "\n");
        }
    }

    private void checkC(String statements) throws Exception {
        tools.write("main.c", """
                #include <stdio.h>
                static void show(const void *a, size_t n) { fwrite(a, 1, n, stdout); putchar(10); }
                int main(void) { %s return 0; }
                """.formatted(statements));
        tools.run("gcc", "-Wall", "-Werror", "-trigraphs", "-o", "main.exe", "main.c");
        check(tools.run(program()));
    }

    private void checkScheme(String forms) throws Exception {
        tools.write("main.scm", """
                (use-modules (rnrs bytevectors) (ice-9 binary-ports))
                (define (show a) (put-bytevector (current-output-port) a) (newline))
                """ + forms);
        check(tools.run("guile", "--no-auto-compile", "main.scm"));
    }

    private String program() {
        return tools.folder().resolve("main.exe").toString();
    }

    private static String each(String id, String statement) throws IOException {
        StringBuilder statements = new StringBuilder();
        for (Case each : CASES) {
            statements.append(statement.replace("%s", each.text(id))).append('\n');
        }
        return statements.toString();
    }

    private static void check(byte[] printed) throws IOException {
        assertThat(Arrays.mismatch(printed, expected().getBytes(ISO_8859_1)))
                .as("first difference")
                .isEqualTo(-1);
    }

    private static String expected() throws IOException {
        StringBuilder expected = new StringBuilder();
        for (Case each : CASES) {
            expected.append(new String(each.bytes().toByteArray(), ISO_8859_1)).append('\n');
        }
        return expected.toString();
    }

    private record Case(Snapshot bytes, int width) {
        Case(byte[] bytes, int width) {
            this(Snapshot.of(bytes), width);
        }

        String text(String id) throws IOException {
            return Formats.byId(id).orElseThrow().text(bytes, width);
        }
    }
}
