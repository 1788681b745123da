package dev.octavo.model.literal.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.octavo.model.bytes.Notation;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.ByteKind;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.IntFunction;

/** The three panes as text: offset, hex, ASCII between bars, and the row as a notation literal. */
public final class PaneDump {
    private static final String RESET = "\033[0m";

    private PaneDump() {}

    /**
     * Writes a line for each sixteen bytes.
     *
     * @param firstOffset what to call the first byte
     * @param coloured whether to colour bytes by kind, with the escapes of a terminal
     */
    public static void write(Snapshot bytes, long firstOffset, boolean coloured, OutputStream out, Progress progress)
            throws IOException {
        if (!bytes.isEmpty()) {
            new PaneRows(coloured).write(bytes, firstOffset, out, progress);
            out.write('\n');
        }
    }

    private static String colourOf(int value) {
        return switch (ByteKind.of(value)) {
            case ZERO -> "\033[90m";
            case PRINTABLE -> "\033[36m";
            case WHITESPACE -> "\033[32m";
            case CONTROL -> "\033[35m";
            case HIGH -> "\033[33m";
        };
    }

    private static final class PaneRows extends Rows {
        private final Cells hex;
        private final Cells ascii;
        private final Cells notation;
        private final byte[] beforeAscii;
        private final byte[] afterAscii;
        private final byte[] beforeNotation = "  #u8\"".getBytes(US_ASCII);
        private final byte[] afterNotation;

        PaneRows(boolean coloured) {
            IntFunction<String> colour = value -> coloured ? colourOf(value) : "";
            String reset = coloured ? RESET : "";
            hex = new Cells(value -> " " + colour.apply(value) + Spelling.hex(value));
            ascii = new Cells(value -> colour.apply(value) + asciiOf(value));
            notation = new Cells(value -> colour.apply(value) + Notation.textOf(value));
            beforeAscii = (reset + "  |").getBytes(US_ASCII);
            afterAscii = (reset + "|").getBytes(US_ASCII);
            afterNotation = (reset + "\"").getBytes(US_ASCII);
        }

        @Override
        void row(byte[] bytes, int from, int to) {
            int middle = Math.min(to, from + ROW / 2);
            int missing = from + ROW - to;
            putSpaces(1);
            put(hex, bytes, from, middle);
            putSpaces(1);
            put(hex, bytes, middle, to);
            putSpaces(3 * missing);
            put(beforeAscii);
            put(ascii, bytes, from, to);
            put(afterAscii);
            putSpaces(missing);
            put(beforeNotation);
            put(notation, bytes, from, to);
            put(afterNotation);
        }
    }
}
