package dev.octavo.model.analysis;

import dev.octavo.model.analysis.TextRun.Encoding;
import dev.octavo.model.document.BlockCache;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/** Finds the runs of text in any bytes, as {@code strings} does, in one pass for all the encodings. */
public final class Strings {
    private static final int ZEROS_THAT_END_RUNS = 3;

    /** 1 for a byte that is text and else 0. Arithmetic on it avoids branches that binary data would make unpredictable. */
    private static final byte[] IS_TEXT = new byte[256];

    static {
        for (int value = 0; value < IS_TEXT.length; value++) {
            IS_TEXT[value] = (byte) (value == '\t' || (value >= ' ' && value <= '~') ? 1 : 0);
        }
    }

    private final Query query;
    private final String wanted;
    private final BlockCache cache;
    private final RowLog<TextRun> found;

    // The characters so far in each open run. UTF-16 has two, one byte out of step, which take turns.
    private long ascii;
    private long little;
    private long littleNext;
    private long big;
    private long bigNext;
    private int previous = 0xff;
    private long offset;

    private Strings(Snapshot bytes, Query query, Progress progress, RowLog<TextRun> found) {
        this.query = query;
        this.wanted = query.filter().toLowerCase(Locale.ROOT);
        this.cache = new BlockCache(bytes, length -> progress.report(offset, bytes.size()));
        this.found = found;
    }

    /** Adds the runs to the log as each one ends. */
    public static void find(Snapshot bytes, Query query, Progress progress, RowLog<TextRun> found) throws IOException {
        Strings scanner = new Strings(bytes, query, progress, found);
        bytes.forEachChunk(progress, scanner::take);
        scanner.scan(new byte[] {-1, -1}, 2); // Neither is text or zero, so they end every run.
    }

    /** Passes over the empty stretches of a disk image at the speed of reading them. */
    private void take(byte[] chunk, int length) throws IOException {
        boolean isEmpty = chunk[0] == 0 && Arrays.equals(chunk, 0, length - 1, chunk, 1, length);
        scan(chunk, isEmpty ? Math.min(length, ZEROS_THAT_END_RUNS) : length);
        offset += length;
    }

    private void scan(byte[] chunk, int length) throws IOException {
        int least = query.leastLength();
        for (int i = 0; i < length; i++) {
            int value = chunk[i] & 0xff;
            int isAscii = IS_TEXT[value];
            int isLittle = IS_TEXT[previous] & isZero(value);
            int isBig = isZero(previous) & isAscii;
            if (ascii >= least && isAscii == 0) {
                close(Encoding.ASCII, ascii, offset + i);
            }
            if (little >= least && isLittle == 0) {
                close(Encoding.UTF_16LE, little, offset + i - 1);
            }
            if (big >= least && isBig == 0) {
                close(Encoding.UTF_16BE, big, offset + i - 1);
            }
            ascii = (ascii + 1) & -isAscii;
            long littleNow = (little + 1) & -isLittle;
            little = littleNext;
            littleNext = littleNow;
            long bigNow = (big + 1) & -isBig;
            big = bigNext;
            bigNext = bigNow;
            previous = value;
        }
    }

    private static int isZero(int value) {
        return (value - 1) >>> 31;
    }

    private void close(Encoding encoding, long characters, long end) throws IOException {
        if (query.encodings().contains(encoding)) {
            TextRun run = new TextRun(new Range(end - characters * encoding.width(), end), encoding);
            if (passesFilter(run)) {
                found.add(run);
            }
        }
    }

    private boolean passesFilter(TextRun run) throws IOException {
        int width = run.encoding().width();
        long first = run.range().start() + run.encoding().codeIndex();
        for (long start = 0; start + wanted.length() <= run.characters(); start++) {
            int matched = 0;
            while (matched < wanted.length()
                    && Character.toLowerCase(cache.byteAt(first + (start + matched) * width))
                            == wanted.charAt(matched)) {
                matched++;
            }
            if (matched == wanted.length()) {
                return true;
            }
        }
        return false;
    }

    /**
     * What to look for.
     *
     * @param leastLength in characters, at least 1
     * @param filter text that a run must contain, in any case; empty for every run
     */
    public record Query(int leastLength, Set<Encoding> encodings, String filter) {
        public Query {
            if (leastLength < 1) {
                throw new IllegalArgumentException("Not a least length: " + leastLength);
            }
            encodings = Set.copyOf(encodings);
        }
    }
}
