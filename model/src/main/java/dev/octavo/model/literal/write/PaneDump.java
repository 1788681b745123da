package dev.octavo.model.literal.write;

import dev.octavo.model.bytes.Notation;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.ByteKind;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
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
        private static final int BEFORE_ASCII = 0;
        private static final int AFTER_ASCII = 1;
        private static final int BEFORE_NOTATION = 2;
        private static final int AFTER_NOTATION = 3;

        private final Cells hex;
        private final Cells ascii;
        private final Cells notation;
        private final Cells marks;

        PaneRows(boolean coloured) {
            IntFunction<String> colour = value -> coloured ? colourOf(value) : "";
            String reset = coloured ? RESET : "";
            hex = Cells.ofBytes(value -> " " + colour.apply(value) + Spelling.hex(value));
            ascii = Cells.ofBytes(value -> colour.apply(value) + asciiOf(value));
            notation = Cells.ofBytes(value -> colour.apply(value) + Notation.textOf(value));
            marks = new Cells(List.of(reset + "  |", reset + "|", "  #u8\"", reset + "\""));
        }

        @Override
        int row(byte[] bytes, int from, int to, byte[] text, int start) {
            int middle = Math.min(to, from + ROW / 2);
            int missing = from + ROW - to;
            text[start] = ' ';
            int at = hex.putAll(bytes, from, middle, text, start + 1);
            text[at] = ' ';
            at = hex.putAll(bytes, middle, to, text, at + 1);
            at = marks.put(BEFORE_ASCII, text, putSpaces(3 * missing, text, at));
            at = ascii.putAll(bytes, from, middle, text, at);
            at = marks.put(AFTER_ASCII, text, ascii.putAll(bytes, middle, to, text, at));
            at = marks.put(BEFORE_NOTATION, text, putSpaces(missing, text, at));
            at = notation.putAll(bytes, from, middle, text, at);
            return marks.put(AFTER_NOTATION, text, notation.putAll(bytes, middle, to, text, at));
        }
    }
}
