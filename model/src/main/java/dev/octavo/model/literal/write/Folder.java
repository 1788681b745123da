package dev.octavo.model.literal.write;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.LongFunction;

/** Breaks the text written to it into lines of equal length. Flushing ends the text; the target stays open. */
final class Folder extends OutputStream {
    private final OutputStream out;
    private final int width;
    private final LongFunction<byte[]> lineBreak;
    private int column;
    private long lines;

    /** The function is given the number of lines so far, and returns what goes before the next. */
    Folder(OutputStream out, int width, LongFunction<byte[]> lineBreak) {
        this.out = new BufferedOutputStream(out, 64 * 1024);
        this.width = width;
        this.lineBreak = lineBreak;
    }

    /** Returns a folder whose lines hold as many whole groups of characters as fit the width, and at least one. */
    static Folder inGroups(OutputStream out, int width, int group) {
        byte[] lineFeed = {'\n'};
        return new Folder(out, Math.max(1, width / group) * group, lines -> lineFeed);
    }

    @Override
    public void write(int character) throws IOException {
        write(new byte[] {(byte) character}, 0, 1);
    }

    @Override
    public void write(byte[] text, int from, int length) throws IOException {
        for (int done = 0; done < length; ) {
            if (column == width) {
                out.write(lineBreak.apply(++lines));
                column = 0;
            }
            int count = Math.min(length - done, width - column);
            out.write(text, from + done, count);
            column += count;
            done += count;
        }
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }
}
