package dev.octavo.model.document;

/** The offsets from {@code start} up to but not including {@code end}. An empty range still has a place. */
public record Range(long start, long end) {
    public Range {
        if (start < 0 || end < start) {
            throw new IllegalArgumentException("Not a range: " + start + ".." + end);
        }
    }

    /** Returns the empty range at {@code offset}. */
    public static Range at(long offset) {
        return new Range(offset, offset);
    }

    public static Range ofLength(long start, long length) {
        return new Range(start, Math.addExact(start, length));
    }

    /** Returns the range between two offsets given in either order. */
    public static Range between(long a, long b) {
        return new Range(Math.min(a, b), Math.max(a, b));
    }

    public long length() {
        return end - start;
    }

    public boolean isEmpty() {
        return start == end;
    }

    public boolean contains(long offset) {
        return start <= offset && offset < end;
    }

    public boolean contains(Range other) {
        return start <= other.start && other.end <= end;
    }

    /** Returns whether the two have a byte in common. */
    public boolean overlaps(Range other) {
        return Math.max(start, other.start) < Math.min(end, other.end);
    }

    /** Returns the part of this range within {@code bounds}; if there is none, the nearer edge of the bounds. */
    public Range clampTo(Range bounds) {
        return new Range(bounds.clamp(start), bounds.clamp(end));
    }

    /** Returns the offset from start to end, both included, that is nearest to the given one. */
    public long clamp(long offset) {
        return Math.max(start, Math.min(end, offset));
    }

    public Range shift(long distance) {
        return new Range(start + distance, end + distance);
    }

    /** Returns the range as a user would type it: {@code 0x10..0x1F}. */
    @Override
    public String toString() {
        return Quantities.offset(start) + ".." + Quantities.offset(end);
    }
}
