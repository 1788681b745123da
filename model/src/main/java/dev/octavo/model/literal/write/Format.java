package dev.octavo.model.literal.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.read.Syntax;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** A way to write bytes as ASCII text. To add one, write a subclass and name it in {@link Formats#ALL}. */
public abstract class Format {
    /** The width that asks for no wrapping. */
    public static final int ONE_LINE = 0;

    /** Text is tried on one line up to this many bytes: no editor is wider. */
    private static final int MOST_TRIED_ON_ONE_LINE = 4096;

    private final String id;
    private final String title;
    private final Syntax syntax;

    Format(String id, String title, Syntax syntax) {
        this.id = id;
        this.title = title;
        this.syntax = syntax;
    }

    /** Returns the name on the command line and in settings: {@code c-array}. */
    public final String id() {
        return id;
    }

    /** Returns the name in menus and notices: {@code C array}. */
    public final String title() {
        return title;
    }

    /** Returns what reads this format back. */
    public final Syntax syntax() {
        return syntax;
    }

    /**
     * Writes the bytes in bounded memory, without a final line end.
     *
     * @param width the most characters on a line, or {@link #ONE_LINE}. A line is longer only if the width leaves no
     *     room for a single byte or for the opening of the literal.
     */
    public final void write(Snapshot bytes, int width, OutputStream out, Progress progress) throws IOException {
        if (width == ONE_LINE || fitsOnOneLine(bytes, width)) {
            writeLine(bytes, out, progress);
        } else {
            writeWrapped(bytes, width, out, progress);
        }
    }

    /** Returns the text of bytes that the caller knows to be few. */
    public final String text(Snapshot bytes, int width) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        write(bytes, width, text, Progress.NONE);
        return text.toString(US_ASCII);
    }

    abstract void writeLine(Snapshot bytes, OutputStream out, Progress progress) throws IOException;

    /** Writes at least one byte, for a positive width. */
    abstract void writeWrapped(Snapshot bytes, int width, OutputStream out, Progress progress) throws IOException;

    private boolean fitsOnOneLine(Snapshot bytes, int width) throws IOException {
        return bytes.isEmpty()
                || (bytes.size() <= Math.min(width, MOST_TRIED_ON_ONE_LINE)
                        && text(bytes, ONE_LINE).length() <= width);
    }

    @Override
    public final String toString() {
        return title;
    }
}
