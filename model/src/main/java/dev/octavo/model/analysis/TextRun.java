package dev.octavo.model.analysis;

import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Consecutive printable ASCII characters or tabs, in one encoding. */
public record TextRun(Range range, Encoding encoding) {
    /** How a character is laid out in bytes. */
    public enum Encoding {
        ASCII("ASCII", StandardCharsets.US_ASCII),
        UTF_16LE("UTF-16LE", StandardCharsets.UTF_16LE),
        UTF_16BE("UTF-16BE", StandardCharsets.UTF_16BE);

        private final String label;
        private final Charset charset;

        Encoding(String label, Charset charset) {
            this.label = label;
            this.charset = charset;
        }

        public String label() {
            return label;
        }

        /** Returns the bytes a character. */
        int width() {
            return this == ASCII ? 1 : 2;
        }

        /** Returns which of a character's bytes holds its code. */
        int codeIndex() {
            return this == UTF_16BE ? 1 : 0;
        }
    }

    /** Returns an empty log of runs. */
    public static RowLog<TextRun> newLog() {
        List<Encoding> encodings = List.of(Encoding.values());
        return new RowLog<>(
                2 * Long.BYTES + 1,
                (run, row) -> row.putLong(run.range.start())
                        .putLong(run.range.end())
                        .put((byte) encodings.indexOf(run.encoding)),
                row -> new TextRun(new Range(row.getLong(), row.getLong()), encodings.get(row.get())));
    }

    public long characters() {
        return range.length() / encoding.width();
    }

    /** Returns up to {@code most} characters from the start of the run, given the bytes it was found in. */
    public String text(Snapshot bytes, int most) throws IOException {
        long length = Math.min(most, characters()) * encoding.width();
        return new String(bytes.read(Range.ofLength(range.start(), length)), encoding.charset);
    }
}
