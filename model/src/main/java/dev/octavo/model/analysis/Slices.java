package dev.octavo.model.analysis;

import dev.octavo.model.document.Range;

/** A file cut into {@code count} slices that differ in length by a byte at most. Some are empty if bytes are too few. */
public record Slices(long size, int count) {
    public Slices {
        if (size < 0 || count <= 0) {
            throw new IllegalArgumentException("Cannot cut " + size + " bytes into " + count);
        }
    }

    public Range get(int index) {
        return new Range(start(index), start(index + 1));
    }

    /** Returns the offset at which a slice starts, or the size for {@code count}. */
    public long start(int index) {
        return size / count * index + size % count * index / count;
    }

    /** Returns the slice, or the one byte at its place if it is empty and the file is not. */
    public Range atLeastOneByte(int index) {
        Range slice = get(index);
        return slice.isEmpty() && size > 0 ? Range.ofLength(slice.start(), 1) : slice;
    }
}
