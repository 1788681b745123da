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
        private static final Cells HEX = Cells.ofBytes(Spelling::hex);
        private static final Cells ASCII = Cells.ofBytes(Rows::asciiOf);

        /** From the colon to the text. */
        private static final int HEX_WIDTH = 1 + ROW / 2 * 5 + 2;

        @Override
        int row(byte[] bytes, int from, int to, byte[] text, int start) {
            text[start] = ':';
            int at = start + 1;
            for (int i = from; i < to; i++) {
                if ((i - from) % 2 == 0) {
                    text[at++] = ' ';
                }
                at = HEX.put(bytes[i] & 0xff, text, at);
            }
            return ASCII.putAll(bytes, from, to, text, putSpaces(start + HEX_WIDTH - at, text, at));
        }
    }
}
