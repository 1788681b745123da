package dev.octavo.model.document;

import java.io.IOException;
import java.util.List;

/** Operations on piece trees. Each shares all it can with its input and takes time in the tree's height. */
final class Trees {
    private Trees() {}

    /** Joins two trees, mending the seam if it falls within what was one piece, so that undo leaves no fragments. */
    static Node concat(Node left, Node right) {
        Piece last = last(left);
        Piece first = first(right);
        if (!last.isContinuedBy(first)) {
            return join(left, right);
        }
        Node joined = new Piece(last.source(), last.offset(), last.length() + first.length());
        if (left instanceof Branch) {
            joined = join(slice(left, 0, left.length() - last.length()), joined);
        }
        if (right instanceof Branch) {
            joined = join(joined, slice(right, first.length(), right.length()));
        }
        return joined;
    }

    /** Returns the bytes from start to end, of which there must be some. */
    static Node slice(Node node, long start, long end) {
        if (start == 0 && end == node.length()) {
            return node;
        }
        if (!(node instanceof Branch branch)) {
            return ((Piece) node).slice(start, end);
        }
        long middle = branch.left().length();
        if (end <= middle) {
            return slice(branch.left(), start, end);
        }
        if (start >= middle) {
            return slice(branch.right(), start - middle, end - middle);
        }
        return join(slice(branch.left(), start, middle), slice(branch.right(), 0, end - middle));
    }

    /** Builds a tree from at least one piece, in linear time. */
    static Node of(List<Piece> pieces) {
        int half = pieces.size() / 2;
        return half == 0
                ? pieces.get(0)
                : new Branch(of(pieces.subList(0, half)), of(pieces.subList(half, pieces.size())));
    }

    static void read(Node node, long offset, byte[] into, int at, int length) throws IOException {
        if (node instanceof Piece piece) {
            piece.source().read(piece.offset() + offset, into, at, length);
        } else if (node instanceof Branch branch) {
            long middle = branch.left().length();
            int fromLeft = (int) Math.max(0, Math.min(length, middle - offset));
            if (fromLeft > 0) {
                read(branch.left(), offset, into, at, fromLeft);
            }
            if (fromLeft < length) {
                read(branch.right(), offset + fromLeft - middle, into, at + fromLeft, length - fromLeft);
            }
        }
    }

    static Piece pieceAt(Node node, int index) {
        if (!(node instanceof Branch branch)) {
            return (Piece) node;
        }
        int onLeft = branch.left().pieceCount();
        return index < onLeft ? pieceAt(branch.left(), index) : pieceAt(branch.right(), index - onLeft);
    }

    private static Piece first(Node node) {
        return node instanceof Branch branch ? first(branch.left()) : (Piece) node;
    }

    private static Piece last(Node node) {
        return node instanceof Branch branch ? last(branch.right()) : (Piece) node;
    }

    /** Descends the taller tree's facing edge to a node of the other's height, and rebalances on the way back. */
    private static Node join(Node left, Node right) {
        if (left instanceof Branch tall && tall.height() > right.height() + 1) {
            return balance(tall.left(), join(tall.right(), right));
        }
        if (right instanceof Branch tall && tall.height() > left.height() + 1) {
            return balance(join(left, tall.left()), tall.right());
        }
        return new Branch(left, right);
    }

    /** Makes a branch of two trees whose heights differ by at most two. */
    private static Node balance(Node left, Node right) {
        if (left instanceof Branch tall && tall.height() > right.height() + 1) {
            return tall.right() instanceof Branch inner
                            && inner.height() > tall.left().height()
                    ? new Branch(new Branch(tall.left(), inner.left()), new Branch(inner.right(), right))
                    : new Branch(tall.left(), new Branch(tall.right(), right));
        }
        if (right instanceof Branch tall && tall.height() > left.height() + 1) {
            return tall.left() instanceof Branch inner
                            && inner.height() > tall.right().height()
                    ? new Branch(new Branch(left, inner.left()), new Branch(inner.right(), tall.right()))
                    : new Branch(new Branch(left, tall.left()), tall.right());
        }
        return new Branch(left, right);
    }
}
