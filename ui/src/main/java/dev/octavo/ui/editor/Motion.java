package dev.octavo.ui.editor;

/** The ways the keyboard moves the caret, with Shift to extend the selection or without. */
enum Motion {
    LEFT,
    RIGHT,
    UP,
    DOWN,
    GROUP_LEFT,
    GROUP_RIGHT,
    NIBBLE_LEFT,
    NIBBLE_RIGHT,
    ROW_START,
    ROW_END,
    PAGE_UP,
    PAGE_DOWN,
    START,
    END;

    Selection apply(Selection from, boolean extend, Viewport viewport, long size) {
        if (extend) {
            return new Selection(from.anchor(), target(from, true, viewport, size), false);
        }
        if (!from.isEmpty() && (this == LEFT || this == RIGHT)) {
            return Selection.at(
                    this == LEFT ? from.range().start() : from.range().end());
        }
        long caret = target(from, false, viewport, size);
        boolean toLowNibble = switch (this) {
            case NIBBLE_LEFT -> caret < from.caret();
            case NIBBLE_RIGHT -> caret == from.caret();
            case UP, DOWN, PAGE_UP, PAGE_DOWN -> from.lowNibble();
            default -> false;
        };
        return new Selection(caret, caret, toLowNibble && caret < size);
    }

    private long target(Selection from, boolean extend, Viewport viewport, long size) {
        long caret = from.caret();
        int width = viewport.bytesPerRow();
        long rowStart = from.lead() - from.lead() % width;
        long page = (long) viewport.rows() * width;
        return switch (this) {
            case LEFT -> Math.max(0, caret - 1);
            case RIGHT -> forward(caret, 1, size);
            case UP -> caret >= width ? caret - width : extend ? 0 : caret;
            case DOWN -> extend || caret / width < size / width ? forward(caret, width, size) : caret;
            case GROUP_LEFT -> Math.max(0, caret - 1) / RowGeometry.GROUP * RowGeometry.GROUP;
            case GROUP_RIGHT -> forward(caret, RowGeometry.GROUP - caret % RowGeometry.GROUP, size);
            case NIBBLE_LEFT -> from.lowNibble() ? caret : Math.max(0, caret - 1);
            case NIBBLE_RIGHT -> from.lowNibble() || extend ? forward(caret, 1, size) : caret;
            case ROW_START -> rowStart;
            case ROW_END -> forward(rowStart, extend ? width : width - 1, size);
            case PAGE_UP -> caret >= page ? caret - page : extend ? 0 : caret % width;
            case PAGE_DOWN -> forward(caret, page, size);
            case START -> 0;
            case END -> size;
        };
    }

    private static long forward(long from, long distance, long size) {
        return from + Math.min(distance, size - from);
    }
}
