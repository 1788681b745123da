package dev.octavo.model.region;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.octavo.model.bytes.Notation;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

/** The pieces of a range as {@code #u8"..."} literals, which is ASCII that is safe at a terminal. */
public record PieceText(Split split, Snapshot bytes, Range range) {
    /** Writes a literal a line. */
    public void writeLines(OutputStream out, Progress progress) throws IOException {
        LiteralWriter text = new LiteralWriter(out);
        PieceReader reader = new PieceReader(bytes, range, progress);
        split.forEach(bytes, range, reader.progress(), (start, end) -> {
            text.plain("#u8\"");
            reader.copy(start, end, text);
            text.plain("\"\n");
        });
        text.flush();
    }

    /** Returns the like of {@code '(#u8"a" #u8"b")}, or nothing if that has more characters than the limit. */
    public Optional<String> schemeList(int limit, Progress progress) throws IOException {
        LimitedOutput list = LimitedOutput.of(limit, out -> writeList(out, progress));
        return list.isWhole() ? Optional.of(new String(list.bytes().toByteArray(), US_ASCII)) : Optional.empty();
    }

    private void writeList(OutputStream out, Progress progress) throws IOException {
        LiteralWriter text = new LiteralWriter(out);
        PieceReader reader = new PieceReader(bytes, range, progress);
        boolean[] started = {false};
        text.plain("'(");
        split.forEach(bytes, range, reader.progress(), (start, end) -> {
            text.plain(started[0] ? " #u8\"" : "#u8\"");
            started[0] = true;
            reader.copy(start, end, text);
            text.plain("\"");
        });
        text.plain(")");
        text.flush();
    }

    /** Spells the bytes written to it. One buffer serves all the pieces, where a codec would set one up for each. */
    private static final class LiteralWriter extends OutputStream {
        private final OutputStream out;
        private final byte[] buffer = new byte[Chunks.SIZE];
        private int length;

        LiteralWriter(OutputStream out) {
            this.out = out;
        }

        void plain(String ascii) throws IOException {
            if (length + ascii.length() > buffer.length) {
                flush();
            }
            for (int i = 0; i < ascii.length(); i++) {
                buffer[length++] = (byte) ascii.charAt(i);
            }
        }

        @Override
        public void write(int value) throws IOException {
            plain(Notation.textOf(value & 0xff));
        }

        @Override
        public void write(byte[] bytes, int from, int count) throws IOException {
            for (int i = from; i < from + count; i++) {
                write(bytes[i]);
            }
        }

        @Override
        public void flush() throws IOException {
            out.write(buffer, 0, length);
            length = 0;
        }
    }
}
