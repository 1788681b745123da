package dev.octavo.model.literal.write;

import dev.octavo.model.bytes.Codec;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.read.Syntax;
import java.io.IOException;
import java.io.OutputStream;

/** Writes {@code #u8"\x89;PNG\r\n"}. */
final class NotationFormat extends Format {
    /** Continued lines start under the first byte. */
    private static final int INDENT = "#u8\"".length();

    NotationFormat() {
        super("u8", "Scheme #u8\"…\"", Syntax.NOTATION);
    }

    @Override
    void writeLine(Snapshot bytes, OutputStream out, Progress progress) throws IOException {
        Codec.NOTATION.encode(bytes.stream(progress), out);
    }

    @Override
    void writeWrapped(Snapshot bytes, int width, OutputStream out, Progress progress) throws IOException {
        Codec.wrappedNotation(width, INDENT).encode(bytes.stream(progress), out);
    }
}
