package dev.octavo.model.literal.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.read.Syntax;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Writes {@code new byte[] {(byte) 0x89, 0x50}}, or for more bytes a call that decodes base64. A class file limits both
 * the code of a method and a string constant to 64 kB.
 */
final class JavaFormat extends SpelledFormat {
    /** An element costs 7 bytes of code, so that one method has room for several arrays this long. */
    static final int LONGEST_ARRAY = 1024;

    /** Digits in one constant: whole groups of four, below the limit. */
    private static final int LONGEST_CONSTANT = 65_000;

    private static final String DECODE = "java.util.Base64.getDecoder().decode(String.join(\"\",";
    private static final String NEXT_LINE = "\n    ";
    private static final String CONTINUE = "+ \"";
    private static final String CLOSE = "\"))";

    JavaFormat() {
        super(
                "java",
                "Java",
                Syntax.PYTHON,
                Spelling.separated(", ", value -> (value < 0x80 ? "0x" : "(byte) 0x") + Spelling.hex(value)),
                Frame.line("new byte[] {", "}"),
                Frame.block("new byte[] {", "    ", "}"));
    }

    @Override
    void writeLine(Snapshot bytes, OutputStream out, Progress progress) throws IOException {
        if (bytes.size() <= LONGEST_ARRAY) {
            super.writeLine(bytes, out, progress);
        } else {
            writeBase64(bytes, " ", LONGEST_CONSTANT, out, progress);
        }
    }

    @Override
    void writeWrapped(Snapshot bytes, int width, OutputStream out, Progress progress) throws IOException {
        if (bytes.size() <= LONGEST_ARRAY) {
            super.writeWrapped(bytes, width, out, progress);
        } else {
            int room = width - (NEXT_LINE.length() - 1) - CONTINUE.length() - CLOSE.length();
            writeBase64(bytes, NEXT_LINE, Math.max(4, Math.min(LONGEST_CONSTANT, room / 4 * 4)), out, progress);
        }
    }

    /** The compiler folds strings joined by a plus into one constant; a comma starts the next. */
    private static void writeBase64(Snapshot bytes, String gap, int digits, OutputStream out, Progress progress)
            throws IOException {
        byte[] plus = ("\"" + gap + CONTINUE).getBytes(US_ASCII);
        byte[] comma = ("\"," + gap + "\"").getBytes(US_ASCII);
        int perConstant = LONGEST_CONSTANT / digits;
        out.write((DECODE + gap + "\"").getBytes(US_ASCII));
        Folder strings = new Folder(out, digits, count -> count % perConstant == 0 ? comma : plus);
        DigitsFormat.BASE64.writeLine(bytes, strings, progress);
        strings.flush();
        out.write(CLOSE.getBytes(US_ASCII));
    }
}
