package dev.octavo.model.bytes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds docs/library.md to the five documents, and to the code: its examples are compiled and run. */
class LibraryPageTest {
    private static final String SRFI_207 = """
            bytestring make-bytestring make-bytestring! bytevector->hex-string hex-string->bytevector bytevector->base64
            base64->bytevector bytestring->list make-bytestring-generator bytestring-pad bytestring-pad-right
            bytestring-trim bytestring-trim-right bytestring-trim-both bytestring-replace bytestring<? bytestring>?
            bytestring<=? bytestring>=? bytestring-index bytestring-index-right bytestring-break bytestring-span
            bytestring-join bytestring-split read-textual-bytestring write-textual-bytestring write-binary-bytestring
            bytestring-error?""";
    private static final String KAWA = """
            bytevector bytevector? make-bytevector bytevector-length bytevector-u8-ref bytevector-u8-set!
            bytevector-copy bytevector-copy! bytevector-append utf8->string utf16->string utf16be->string
            utf16le->string string->utf8 string->utf16 string->utf16be string->utf16le""";
    private static final String SRFI_66 = """
            u8vector? make-u8vector u8vector u8vector->list list->u8vector u8vector-length u8vector-ref u8vector-set!
            u8vector=? u8vector-compare u8vector-copy! u8vector-copy""";
    private static final String R6RS =
            "string->utf8 string->utf16 string->utf32 utf8->string utf16->string utf32->string";
    private static final String PORTS = """
            open-input-string open-output-string read-byte read-char read write-byte write-char write
            get-output-string close-port open-output-bytevector get-output-bytevector""";

    private static final Pattern ROW =
            Pattern.compile("(?m)^\\| (.+?) \\| `(.+?)` \\|(?: (b is |out has )?`(.+)`)? \\|$");
    private static final String PROGRAM = """
            import dev.octavo.model.bytes.*;
            import java.util.*;

            public class Examples {
                public static List<Object> run() throws Exception {
                    List<Object> results = new ArrayList<>();
                    %s
                    return results;
                }
            }""";

    @Test
    void everyProcedureOfTheFiveDocumentsHasARow() throws IOException {
        String names = rows().stream().map(Row::scheme).collect(Collectors.joining());
        Map.of(SRFI_207, 29, KAWA, 17, SRFI_66, 12, R6RS, 6, PORTS, 12)
                .forEach((document, count) -> assertThat(document.split("\\s+", -1))
                        .hasSize(count)
                        .doesNotHaveDuplicates()
                        .allSatisfy(name -> assertThat(names).contains("`" + name + "`")));
    }

    @Test
    void everyRowCompilesFromOutsideThePackageAndGivesItsResult(@TempDir Path folder) throws Exception {
        String variables = between(section(), "```java\n", "```");
        List<Row> rows = rows();
        String opening = "{" + between(page(), "```java\n", "try {") + "}";
        String blocks = rows.stream()
                .map(row -> "{" + variables + row.statements() + "}\n")
                .collect(Collectors.joining());

        List<?> results = run(PROGRAM.formatted(opening + blocks), folder);

        for (int i = 0; i < rows.size(); i++) {
            String shown = results.get(i) instanceof Bytestring bytes
                    ? Codec.NOTATION.encode(bytes)
                    : String.valueOf(results.get(i));
            assertThat(shown)
                    .as(rows.get(i).java())
                    .isEqualTo(String.valueOf(rows.get(i).result()));
        }
    }

    private static List<?> run(String program, Path folder) throws Exception {
        Path source = Files.writeString(folder.resolve("Examples.java"), program);
        Path library = Path.of(Bytestring.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        StringWriter messages = new StringWriter();
        PrintWriter log = new PrintWriter(messages, true);
        int status = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(log, log, "-encoding", "UTF-8", "-proc:none", "-cp", library.toString(), source.toString());
        assertThat(status).as(messages.toString()).isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, Bytestring.class.getClassLoader())) {
            return (List<?>) loader.loadClass("Examples").getMethod("run").invoke(null);
        }
    }

    private static List<Row> rows() throws IOException {
        List<Row> rows = ROW.matcher(section())
                .results()
                .map(row -> new Row(row.group(1), row.group(2), row.group(3), row.group(4)))
                .toList();
        assertThat(section().lines().filter(line -> line.startsWith("| ") && !line.startsWith("| Scheme")))
                .hasSameSizeAs(rows);
        return rows;
    }

    private static String section() throws IOException {
        return between(page(), "## From Scheme to Java", "\n## ");
    }

    private static String page() throws IOException {
        return Files.readString(Path.of("../docs/library.md")).replace("\r\n", "\n");
    }

    private static String between(String text, String before, String after) {
        int start = text.indexOf(before) + before.length();
        return text.substring(start, text.indexOf(after, start));
    }

    private record Row(String scheme, String java, String subject, String result) {
        String statements() {
            if (result == null) {
                return java + "; results.add(null);";
            }
            if (subject == null) {
                return "results.add(" + java + ");";
            }
            return java + "; results.add(" + (subject.startsWith("b") ? "b" : "out.text()") + ");";
        }
    }
}
