package dev.octavo.model.document;

import java.util.AbstractList;
import java.util.Objects;

/** A view of a tree's pieces. A tree that holds copies of itself can have far more of them than would fit in memory. */
final class PieceList extends AbstractList<Piece> {
    private final Node root;

    PieceList(Node root) {
        this.root = root;
    }

    @Override
    public Piece get(int index) {
        return Trees.pieceAt(root, Objects.checkIndex(index, size()));
    }

    @Override
    public int size() {
        return root.pieceCount();
    }
}
