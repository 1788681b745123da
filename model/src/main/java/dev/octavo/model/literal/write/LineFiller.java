package dev.octavo.model.literal.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Writes one literal of a {@link SpelledFormat}. Each pair of bytes is spelled once, then looked up. */
final class LineFiller {
    private final Spelling spelling;
    private final Frame frame;
    private final long lastColumn;
    private final TextBuffer out;
    private final byte[][][] spelled = new byte[Spelling.LINE_START + 1][][];
    private final Map<String, byte[]> distinct = new HashMap<>();
    private final byte[][] lineEnds = new byte[Spelling.LINE_START + 1][];
    private final byte[] lineBreak;
    private final int indent;
    private int previous = Spelling.LINE_START;
    private long column;

    LineFiller(Spelling spelling, Frame frame, long width, OutputStream out) {
        this.spelling = spelling;
        this.frame = frame;
        this.out = new TextBuffer(out);
        lastColumn = width - frame.margin();
        lineBreak = ascii(frame.lineBreak());
        indent = frame.indent();
        column = frame.firstColumn();
        Arrays.setAll(lineEnds, value -> ascii(spelling.atLineEnd(value)));
    }

    void write(Snapshot bytes, Progress progress) throws IOException {
        out.put(ascii(frame.open()));
        bytes.forEachChunk(progress, (chunk, length) -> {
            for (int i = 0; i < length; i++) {
                add(chunk[i] & 0xff);
            }
        });
        out.put(lineEnds[previous]);
        out.put(ascii(frame.close()));
        out.drain();
    }

    private void add(int value) throws IOException {
        byte[] text = spell(value);
        if (column + text.length + lineEnds[value].length > lastColumn && previous != Spelling.LINE_START) {
            out.put(lineEnds[previous]);
            out.put(lineBreak);
            column = indent;
            previous = Spelling.LINE_START;
            text = spell(value);
        }
        out.put(text);
        column += text.length;
        previous = value;
    }

    private byte[] spell(int value) {
        if (spelled[previous] == null) {
            spelled[previous] = new byte[256][];
        }
        byte[][] row = spelled[previous];
        if (row[value] == null) {
            row[value] = ascii(spelling.of(previous, value));
        }
        return row[value];
    }

    /** Shares equal spellings, so that all of them stay in the processor's cache. */
    private byte[] ascii(String text) {
        return distinct.computeIfAbsent(text, each -> each.getBytes(US_ASCII));
    }
}
