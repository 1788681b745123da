package dev.octavo.app.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.LongSupplier;

/** A line at the terminal that shows how far long work has come. Work that ends within a second shows none. */
final class ProgressLine {
    private static final long QUIET_NANOS = 1_000_000_000;
    private static final long REDRAW_NANOS = 100_000_000;
    private static final int WIDTH = 30;

    private final PrintStream terminal;
    private final LongSupplier clock;
    private volatile long nextDraw;
    private int drawnLength;

    ProgressLine(PrintStream terminal, LongSupplier nanoClock) {
        this.terminal = terminal;
        this.clock = nanoClock;
        this.nextDraw = nanoClock.getAsLong() + QUIET_NANOS;
    }

    void report(String label, long done, long total) {
        long now = clock.getAsLong();
        if (now - nextDraw >= 0 && total > 0) {
            nextDraw = now + REDRAW_NANOS;
            draw(label, Math.min(1, (double) done / total));
        }
    }

    /** Wipes the line, so that other text can take its place, and stays away for a while. */
    synchronized void clear() {
        nextDraw = clock.getAsLong() + QUIET_NANOS;
        if (drawnLength > 0) {
            terminal.print("\r" + " ".repeat(drawnLength) + "\r");
            drawnLength = 0;
        }
    }

    /** Returns an unbuffered stream to the same terminal that wipes the line before each write. */
    OutputStream clearedBy(OutputStream screen) {
        return new FilterOutputStream(screen) {
            @Override
            public void write(int value) throws IOException {
                clear();
                out.write(value);
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                clear();
                out.write(bytes, from, length);
            }
        };
    }

    private synchronized void draw(String label, double share) {
        int filled = (int) (share * WIDTH);
        String line = label + " [" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + (int) (share * 100) + "%";
        terminal.print("\r" + line + " ".repeat(Math.max(0, drawnLength - line.length())));
        drawnLength = Math.max(drawnLength, line.length());
    }
}
