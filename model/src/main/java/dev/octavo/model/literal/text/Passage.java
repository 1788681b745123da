package dev.octavo.model.literal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a document to show as text.
 *
 * @param range without the byte order mark, which no edit can therefore touch
 * @param charset one whose byte order is settled, and that writes no mark of its own
 * @param hasMark whether a byte order mark at the start of the document or of the selection agrees with the charset
 */
public record Passage(Range range, Charset charset, boolean hasMark) {
    /** The most bytes that are shown as text or as a literal at a time. */
    public static final int LIMIT = 1 << 20;

    /** How far the text round a bare caret reaches each way, at least: many screens, yet quick to lay out. */
    private static final int REACH = 8 * 1024;

    /**
     * Returns the selection, or the bytes round it if it is empty.
     *
     * @param chosen the user's charset, or null to go by the byte order mark and else take UTF-8
     */
    public static Passage of(Snapshot document, Range selection, @Nullable Charset chosen) throws IOException {
        Range range = selection.isEmpty() ? round(selection.start(), document) : selection;
        // In the middle of a file the bytes of a mark are chance, unless the user picked them.
        boolean mayStartWithMark = !selection.isEmpty() || range.start() == 0;
        Optional<ByteOrderMark> own = mayStartWithMark ? markOf(document.slice(range), chosen) : Optional.empty();
        Optional<ByteOrderMark> mark = own.isPresent() ? own : markOf(document, chosen);
        Charset charset = mark.map(ByteOrderMark::charset).orElse(settled(chosen));
        if (selection.isEmpty()) {
            range = new Range(boundary(document, range.start(), charset), boundary(document, range.end(), charset));
        }
        long start = range.start() + own.map(ByteOrderMark::length).orElse(0);
        return new Passage(new Range(start, range.end()), charset, mark.isPresent());
    }

    /** Moves in whole steps, so that the passage stays put while the caret moves a little. */
    private static Range round(long caret, Snapshot document) {
        long step = caret / REACH * REACH;
        return new Range(Math.max(0, step - REACH), step + Math.min(2L * REACH, document.size() - step));
    }

    private static Optional<ByteOrderMark> markOf(Snapshot bytes, @Nullable Charset chosen) throws IOException {
        return chosen == null ? ByteOrderMark.of(bytes) : ByteOrderMark.of(bytes, chosen);
    }

    private static Charset settled(@Nullable Charset chosen) {
        return chosen == null
                ? UTF_8
                : switch (chosen.name()) {
                    case "UTF-16" -> UTF_16BE;
                    case "x-UTF-16LE-BOM" -> UTF_16LE;
                    case "UTF-32", "X-UTF-32BE-BOM" -> Charset.forName("UTF-32BE");
                    case "X-UTF-32LE-BOM" -> Charset.forName("UTF-32LE");
                    default -> chosen;
                };
    }

    /** Returns the first offset, from an aligned one on, that is not in the middle of a Unicode character. */
    private static long boundary(Snapshot document, long offset, Charset charset) throws IOException {
        byte[] next = document.read(new Range(offset, offset + Math.min(3, document.size() - offset)));
        int skipped = 0;
        if (offset > 0 && charset.equals(UTF_8)) {
            while (skipped < next.length && (next[skipped] & 0xc0) == 0x80) {
                skipped++;
            }
        } else if (offset > 0 && charset.name().startsWith("UTF-16") && next.length >= 2) {
            skipped = (next[charset.equals(UTF_16LE) ? 1 : 0] & 0xfc) == 0xdc ? 2 : 0;
        }
        return offset + skipped;
    }
}
