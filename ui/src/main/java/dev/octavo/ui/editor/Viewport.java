package dev.octavo.ui.editor;

import dev.octavo.model.document.Range;

/** Which rows are in view: {@code rows} whole ones, from {@code topRow} on. */
public record Viewport(long topRow, int rows, int bytesPerRow) {
    /** Returns how many rows a document has, counting the place just past its last byte. */
    long rowsIn(long size) {
        return size / bytesPerRow + 1;
    }

    public long start() {
        return topRow * bytesPerRow;
    }

    /** Returns the bytes in view, with those of a last row that may show in part. */
    public Range range(long size) {
        long start = Math.min(start(), size);
        return Range.ofLength(start, Math.min(size - start, (rows + 1L) * bytesPerRow));
    }

    Viewport scrolledTo(long row, long size) {
        return new Viewport(Math.max(0, Math.min(row, rowsIn(size) - rows)), rows, bytesPerRow);
    }

    /** Scrolls as little as will show the offset. */
    Viewport following(long offset, long size) {
        long row = offset / bytesPerRow;
        return scrolledTo(Math.max(Math.min(topRow, row), row - rows + 1), size);
    }

    /** Scrolls, unless the range shows already, so that it starts a third of the way down: a jump needs context. */
    Viewport revealing(Range range, long size) {
        long first = range.start() / bytesPerRow;
        long last = Math.max(range.start(), range.end() - 1) / bytesPerRow;
        boolean startShows = first >= topRow && first < topRow + rows;
        boolean fits = last - first < rows - rows / 3;
        return startShows && (last < topRow + rows || !fits) ? this : scrolledTo(first - rows / 3, size);
    }

    Viewport resized(int newRows, int newBytesPerRow, long size) {
        return new Viewport(0, newRows, newBytesPerRow).scrolledTo(start() / newBytesPerRow, size);
    }
}
