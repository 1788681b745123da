package dev.octavo.model.analysis.diff;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.Excerpt;
import java.io.IOException;

/** Where the left file has the bytes of one range, the right file has those of the other. Either may be empty. */
public record Difference(Range left, Range right) {
    private static final int PREVIEW_BYTES = 8;

    /** What the right file did to the left. */
    public enum Kind {
        CHANGED,
        INSERTED,
        DELETED
    }

    public Kind kind() {
        if (left.isEmpty()) {
            return Kind.INSERTED;
        }
        return right.isEmpty() ? Kind.DELETED : Kind.CHANGED;
    }

    public Range on(Side side) {
        return side == Side.LEFT ? left : right;
    }

    /** Returns the like of {@code inserted 1 byte} or {@code changed 3 bytes to 5 bytes}. */
    public String summary() {
        return switch (kind()) {
            case INSERTED -> "inserted " + Quantities.bytes(right.length());
            case DELETED -> "deleted " + Quantities.bytes(left.length());
            case CHANGED ->
                "changed " + Quantities.bytes(left.length())
                        + (growth() == 0 ? "" : " to " + Quantities.bytes(right.length()));
        };
    }

    /** Returns the first few bytes in hex, like {@code 41 42 -> 43}, given the two files. */
    public String preview(Snapshot leftFile, Snapshot rightFile) throws IOException {
        return hex(leftFile, left) + (kind() == Kind.CHANGED ? " -> " : "") + hex(rightFile, right);
    }

    private static String hex(Snapshot file, Range range) throws IOException {
        return Excerpt.hex(file.slice(range), PREVIEW_BYTES);
    }

    /** Returns how many bytes longer the right range is. */
    long growth() {
        return right.length() - left.length();
    }

    long shorterLength() {
        return Math.min(left.length(), right.length());
    }

    long longerLength() {
        return Math.max(left.length(), right.length());
    }

    /** Returns the first bytes of each range. */
    Difference head(long leftCount, long rightCount) {
        return new Difference(Range.ofLength(left.start(), leftCount), Range.ofLength(right.start(), rightCount));
    }

    /** Returns what follows the first bytes of each range. */
    Difference skip(long leftCount, long rightCount) {
        return new Difference(
                new Range(left.start() + leftCount, left.end()), new Range(right.start() + rightCount, right.end()));
    }

    /** Returns what comes before the last {@code count} bytes of both ranges. */
    Difference dropLast(long count) {
        return head(left.length() - count, right.length() - count);
    }
}
