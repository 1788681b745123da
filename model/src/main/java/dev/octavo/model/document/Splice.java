package dev.octavo.model.document;

/** The shape of a replacement: {@code inserted} bytes took the place of the {@code removed} range. */
public record Splice(Range removed, long inserted) {
    /** Returns where the new bytes lie. */
    public Range result() {
        return Range.ofLength(removed.start(), inserted);
    }

    /** Returns where the byte at an offset went. One that was replaced keeps its place, as far as the new bytes reach. */
    public long move(long offset) {
        return offset >= removed.end()
                ? offset + inserted - removed.length()
                : Math.min(offset, removed.start() + inserted);
    }
}
