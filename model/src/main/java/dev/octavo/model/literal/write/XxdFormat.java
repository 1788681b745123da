package dev.octavo.model.literal.write;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.read.Syntax;
import java.io.IOException;
import java.io.OutputStream;

/** Writes what xxd does, from offset 0 and always sixteen bytes to a row, which is what {@code xxd -r} expects. */
final class XxdFormat extends Format {
    XxdFormat() {
        super("xxd", "xxd dump", Syntax.DUMP);
    }

    @Override
    void writeLine(Snapshot bytes, OutputStream out, Progress progress) throws IOException {
        new XxdRows().write(bytes, 0, out, progress);
    }

    @Override
    void writeWrapped(Snapshot bytes, int width, OutputStream out, Progress progress) throws IOException {
        writeLine(bytes, out, progress);
    }

    private static final class XxdRows extends Rows {
        private static final Cells HEX = new Cells(Spelling::hex);
        private static final Cells ASCII = new Cells(Rows::asciiOf);
        private static final byte[] COLON = {':'};

        @Override
        void row(byte[] bytes, int from, int to) {
            put(COLON);
            for (int pair = from; pair < from + ROW; pair += 2) {
                int count = Math.max(0, Math.min(2, to - pair));
                putSpaces(1);
                put(HEX, bytes, pair, pair + count);
                putSpaces(2 * (2 - count));
            }
            putSpaces(2);
            put(ASCII, bytes, from, to);
        }
    }
}
