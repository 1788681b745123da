package dev.octavo.model.literal.write;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.read.Syntax;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Writes {@code b"\x89PNG\r\n"}. Continued lines are not indented: Rust would skip the indent and Python would keep it,
 * so a reader could not tell from the text which bytes it means.
 */
final class RustFormat extends Format {
    private static final Frame LINE = Frame.line("b\"", "\"");
    private static final Frame WRAPPED = new Frame("b\"", "\\\n", "\"");

    RustFormat() {
        super("rust", "Rust", Syntax.RUST);
    }

    @Override
    void writeLine(Snapshot bytes, OutputStream out, Progress progress) throws IOException {
        new LineFiller((previous, value) -> Spelling.quoted(value), LINE, Long.MAX_VALUE, out).write(bytes, progress);
    }

    @Override
    void writeWrapped(Snapshot bytes, int width, OutputStream out, Progress progress) throws IOException {
        new LineFiller(RustFormat::spellWrapped, WRAPPED, width, out).write(bytes, progress);
    }

    private static String spellWrapped(int previous, int value) {
        return previous == Spelling.LINE_START && value == ' ' ? "\\x20" : Spelling.quoted(value);
    }
}
