package dev.octavo.model.literal.write;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.read.Syntax;
import java.io.IOException;
import java.io.OutputStream;

/** A format that spells out one byte after another within a frame, as many to a line as fit. */
abstract class SpelledFormat extends Format {
    private final Spelling spelling;
    private final Frame line;
    private final Frame wrapped;

    SpelledFormat(String id, String title, Syntax syntax, Spelling spelling, Frame line, Frame wrapped) {
        super(id, title, syntax);
        this.spelling = spelling;
        this.line = line;
        this.wrapped = wrapped;
    }

    @Override
    void writeLine(Snapshot bytes, OutputStream out, Progress progress) throws IOException {
        new LineFiller(spelling, line, Long.MAX_VALUE, out).write(bytes, progress);
    }

    @Override
    void writeWrapped(Snapshot bytes, int width, OutputStream out, Progress progress) throws IOException {
        new LineFiller(spelling, wrapped, width, out).write(bytes, progress);
    }
}
