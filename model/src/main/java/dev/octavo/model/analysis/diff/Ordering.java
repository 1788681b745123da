package dev.octavo.model.analysis.diff;

import dev.octavo.model.bytes.Bytestring;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;

/**
 * How the left file sorts against the right by each of the library's comparisons: -1 before, 0 level, 1 after.
 *
 * @param lexicographic as {@link Bytestring#compareTo}
 * @param lengthFirst as {@link Bytestring#compareLengthFirst}
 * @param ignoringCase as {@link Bytestring#compareToIgnoreCase}
 */
public record Ordering(int lexicographic, int lengthFirst, int ignoringCase) {
    private static final int CHUNK = 64 * 1024;

    /** Orders files of any size. Reading starts at {@code knownEqual}, before which the caller knows they agree. */
    public static Ordering of(Snapshot left, Snapshot right, long knownEqual, Progress progress) throws IOException {
        Snapshot a = left.slice(knownEqual, left.size());
        Snapshot b = right.slice(knownEqual, right.size());
        int lexicographic = compare(a, b, Bytestring::compareTo, progress);
        return new Ordering(
                lexicographic,
                a.size() == b.size() ? lexicographic : Long.signum(a.size() - b.size()),
                lexicographic == 0 ? 0 : compare(a, b, Bytestring::compareToIgnoreCase, progress));
    }

    /** Returns a phrase for each order, like {@code byte by byte (SRFI-207): A < B}. */
    public List<String> describe() {
        return List.of(
                "byte by byte (SRFI-207): " + relation(lexicographic),
                "length first (SRFI-66): " + relation(lengthFirst),
                "ignoring ASCII case: " + relation(ignoringCase));
    }

    private static String relation(int order) {
        return "A " + "<=>".charAt(order + 1) + " B";
    }

    private static int compare(Snapshot a, Snapshot b, Comparator<Bytestring> order, Progress progress)
            throws IOException {
        long size = Math.max(a.size(), b.size());
        int result = 0;
        for (long at = 0; result == 0 && at < size; at += CHUNK) {
            progress.report(at, size);
            result = order.compare(chunk(a, at), chunk(b, at));
        }
        return Integer.signum(result);
    }

    private static Bytestring chunk(Snapshot bytes, long at) throws IOException {
        return Bytestring.copyOf(bytes.read(Range.ofLength(at, CHUNK).clampTo(bytes.range())));
    }
}
