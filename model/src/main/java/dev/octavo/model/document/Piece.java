package dev.octavo.model.document;

/** The {@code length} bytes of a source from {@code offset} on; at least one. */
public record Piece(ByteSource source, long offset, long length) implements Node {
    public Piece {
        if (offset < 0 || length <= 0 || length > source.size() - offset) {
            throw new IllegalArgumentException("Not a piece of its source: " + offset + "+" + length);
        }
    }

    @Override
    public int height() {
        return 0;
    }

    @Override
    public int pieceCount() {
        return 1;
    }

    Piece slice(long start, long end) {
        return new Piece(source, offset + start, end - start);
    }

    @SuppressWarnings("ReferenceEquality") // Sources are told apart by identity.
    boolean isContinuedBy(Piece next) {
        return source == next.source && offset + length == next.offset;
    }
}
