package dev.octavo.model.literal.read;

import dev.octavo.model.document.Progress;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

/** Text that reports how far it has been read, so that any pass over it can be cancelled, even that of a regex. */
final class WatchedText implements CharSequence {
    private static final int STEP = 64 * 1024;

    private final String text;
    private final Progress progress;
    private int reported;

    WatchedText(String text, Progress progress) {
        this.text = text;
        this.progress = progress;
    }

    /** Notes the place of a pass that works on the plain string. */
    void reach(int position) {
        if (Math.abs(position - reported) >= STEP) {
            reported = position;
            progress.report(position, text.length());
        }
    }

    Reader reader() {
        return new FilterReader(new StringReader(text)) {
            private int position;

            @Override
            public int read(char[] into, int from, int length) throws IOException {
                reach(position);
                int count = super.read(into, from, length);
                position += Math.max(0, count);
                return count;
            }
        };
    }

    @Override
    public char charAt(int index) {
        reach(index);
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.substring(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
