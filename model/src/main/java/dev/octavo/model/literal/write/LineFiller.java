package dev.octavo.model.literal.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes one literal of a {@link SpelledFormat}, by table. */
final class LineFiller {
    private static final int BUFFER = 32 * 1024;

    private final Spelling spelling;
    private final Frame frame;
    private final long lastColumn;
    private final OutputStream out;
    private final Cells[] after = new Cells[Spelling.LINE_START + 1];
    private final Map<List<String>, Cells> distinct = new HashMap<>();
    private final Cells lineEnds;
    private final Cells lineBreak;
    private final byte[] text = new byte[BUFFER + 3 * Cells.LONGEST];
    private int previous = Spelling.LINE_START;
    private long column;

    LineFiller(Spelling spelling, Frame frame, long width, OutputStream out) {
        this.spelling = spelling;
        this.frame = frame;
        this.out = out;
        lastColumn = width - frame.margin();
        lineEnds = Cells.ofBytes(spelling::atLineEnd);
        lineBreak = new Cells(List.of(frame.lineBreak()));
        column = frame.firstColumn();
    }

    void write(Snapshot bytes, Progress progress) throws IOException {
        out.write(frame.open().getBytes(US_ASCII));
        bytes.forEachChunk(progress, this::add);
        out.write((spelling.atLineEnd(previous) + frame.close()).getBytes(US_ASCII));
    }

    private void add(byte[] chunk, int length) throws IOException {
        int indent = frame.indent();
        int at = 0;
        for (int i = 0; i < length; i++) {
            int value = chunk[i] & 0xff;
            Cells cells = after(previous);
            if (column + cells.length(value) + lineEnds.length(value) > lastColumn && previous != Spelling.LINE_START) {
                at = lineBreak.put(0, text, lineEnds.put(previous, text, at));
                column = indent;
                cells = after(Spelling.LINE_START);
            }
            at = cells.put(value, text, at);
            column += cells.length(value);
            previous = value;
            if (at >= BUFFER) {
                out.write(text, 0, at);
                at = 0;
            }
        }
        out.write(text, 0, at);
    }

    private Cells after(int value) {
        return after[value] != null ? after[value] : spellAfter(value);
    }

    /** Most bytes have the same effect on the next, so sharing equal tables keeps all in the processor's cache. */
    private Cells spellAfter(int first) {
        List<String> texts = IntStream.range(0, 256)
                .mapToObj(second -> spelling.of(first, second))
                .toList();
        after[first] = distinct.computeIfAbsent(texts, Cells::new);
        return after[first];
    }
}
