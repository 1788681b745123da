package dev.octavo.model.format.png;

import java.util.List;

/** Cuts inflated image data into rows and undoes their filters. It stops at a filter that does not exist. */
final class Scanlines {
    private final Header header;
    private final List<Header.Pass> passes;
    private final RowConsumer consumer;
    private final int pixelBytes;
    private byte[] row;
    private byte[] above;
    private int pass;
    private long index;
    private int filter = -1;
    private int filled;

    Scanlines(Header header, RowConsumer consumer) {
        this.header = header;
        this.passes = header.passes();
        this.consumer = consumer;
        this.pixelBytes = (int) header.rowBytes(1);
        this.row = emptyRow();
        this.above = emptyRow();
    }

    boolean hasStarted() {
        return pass > 0 || index > 0;
    }

    boolean isComplete() {
        return pass == passes.size();
    }

    void accept(byte[] bytes, int length) {
        for (int at = 0; at < length && filter <= 4; ) {
            if (filter < 0) {
                filter = bytes[at++] & 0xff;
                continue;
            }
            int count = Math.min(length - at, row.length - filled);
            System.arraycopy(bytes, at, row, filled, count);
            at += count;
            filled += count;
            if (filled == row.length) {
                endRow();
            }
        }
    }

    private void endRow() {
        for (int i = 0; filter != 0 && i < row.length; i++) {
            row[i] = (byte) (row[i] + prediction(i));
        }
        consumer.accept(passes.get(pass), index, row);
        byte[] spare = above;
        above = row;
        row = spare;
        filter = -1;
        filled = 0;
        if (++index == passes.get(pass).rows()) {
            index = 0;
            if (++pass < passes.size()) {
                row = emptyRow();
                above = emptyRow();
            }
        }
    }

    private int prediction(int i) {
        int left = i < pixelBytes ? 0 : row[i - pixelBytes] & 0xff;
        int up = above[i] & 0xff;
        return switch (filter) {
            case 1 -> left;
            case 2 -> up;
            case 3 -> (left + up) / 2;
            default -> paeth(left, up, i < pixelBytes ? 0 : above[i - pixelBytes] & 0xff);
        };
    }

    private static int paeth(int left, int up, int corner) {
        int fromLeft = Math.abs(up - corner);
        int fromUp = Math.abs(left - corner);
        int fromCorner = Math.abs(left + up - 2 * corner);
        if (fromLeft <= fromUp && fromLeft <= fromCorner) {
            return left;
        }
        return fromUp <= fromCorner ? up : corner;
    }

    private byte[] emptyRow() {
        return new byte[(int) header.rowBytes(passes.get(pass).columns())];
    }

    @FunctionalInterface
    interface RowConsumer {
        /** The array is reused. */
        void accept(Header.Pass pass, long index, byte[] row);
    }
}
