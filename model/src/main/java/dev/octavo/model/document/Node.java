package dev.octavo.model.document;

/** A tree of pieces, never empty, in which the heights of two siblings differ by at most one. */
sealed interface Node permits Piece, Branch {
    long length();

    int height();

    int pieceCount();
}
