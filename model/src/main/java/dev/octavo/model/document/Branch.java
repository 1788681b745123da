package dev.octavo.model.document;

/** Two trees, one after the other. */
record Branch(Node left, Node right, long length, int height, int pieceCount) implements Node {
    Branch(Node left, Node right) {
        this(
                left,
                right,
                Math.addExact(left.length(), right.length()),
                Math.max(left.height(), right.height()) + 1,
                Math.addExact(left.pieceCount(), right.pieceCount()));
    }
}
