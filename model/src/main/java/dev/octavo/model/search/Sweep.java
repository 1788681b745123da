package dev.octavo.model.search;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/**
 * Scans numbered windows on every core and hands out the results in order. The thread that takes them scans too
 * whenever the next is not ready, so threads seldom wait for each other. Closing it stops the others.
 */
final class Sweep implements AutoCloseable {
    /** What one thread's buffer and waiting results can come to, at a match a byte, with room to spare. */
    private static final long HEAP_PER_THREAD = 32 << 20;

    private static final int THREADS = (int) Math.max(
            1,
            Math.min(
                    Runtime.getRuntime().availableProcessors(),
                    Runtime.getRuntime().maxMemory() / HEAP_PER_THREAD));

    private static final int MOST_AHEAD = 4 * THREADS + 8;

    private static final long PULSE_MILLIS = 20;
    private static final long READY = -1;
    private static final long NOT_YET = -2;

    private final long windows;
    private final Task task;
    private final Function<Runnable, WindowReader> readers;
    private final WindowReader ownReader;
    private final Runnable pulse;
    private final Map<Long, Outcome> finished = new HashMap<>();
    private long claimed;
    private long taken;
    private volatile boolean closed;

    /**
     * Prepares to scan; nothing is read before {@link #take}.
     *
     * @param ownReader serves the thread that takes the results
     * @param pulse is run while that thread waits for another, and throws to end the wait
     * @param readers makes a reader for each other thread, from its pulse
     */
    Sweep(long windows, Task task, WindowReader ownReader, Runnable pulse, Function<Runnable, WindowReader> readers) {
        this.windows = windows;
        this.task = task;
        this.ownReader = ownReader;
        this.pulse = pulse;
        this.readers = readers;
    }

    /** Returns the next window's matches, or throws what its scan threw. */
    Hits take() throws IOException {
        // Most searches for the next match end in the first window, and need no threads.
        if (taken == 1) {
            startHelpers();
        }
        try {
            for (long window = claimUnlessReady(); window != READY; window = claimUnlessReady()) {
                if (window == NOT_YET) {
                    pulse.run();
                } else {
                    scan(window, ownReader);
                }
            }
        } catch (InterruptedException interrupted) {
            throw new InterruptedIOException("The search was interrupted");
        }
        return removeNext().get();
    }

    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
    }

    private void startHelpers() {
        for (int i = 1; i < Math.min(THREADS, windows - 1); i++) {
            Thread helper = new Thread(this::help, "octavo-search-" + i);
            helper.setDaemon(true);
            helper.start();
        }
    }

    private void help() {
        WindowReader reader = readers.apply(this::stopIfClosed);
        try {
            for (long window = claimWhenAllowed(); window >= 0; window = claimWhenAllowed()) {
                scan(window, reader);
            }
        } catch (InterruptedException interrupted) {
            // It holds no window, and the taking thread scans whatever is left.
            Thread.currentThread().interrupt();
        }
    }

    private void stopIfClosed() {
        if (closed) {
            throw new CancellationException();
        }
    }

    private void scan(long window, WindowReader reader) {
        Outcome outcome;
        try {
            Hits hits = task.scan(window, reader);
            outcome = () -> hits;
        } catch (IOException | RuntimeException | Error failure) {
            outcome = () -> {
                throw failure;
            };
        }
        finish(window, outcome);
    }

    private synchronized void finish(long window, Outcome outcome) {
        finished.put(window, outcome);
        notifyAll();
    }

    private synchronized Outcome removeNext() {
        notifyAll();
        return Objects.requireNonNull(finished.remove(taken++));
    }

    /** Returns a window to scan, or READY if the next result is there, or NOT_YET after a short wait for it. */
    @SuppressWarnings("WaitNotInLoop") // The loop is the caller's, which must pulse without holding the lock.
    private synchronized long claimUnlessReady() throws InterruptedException {
        if (!finished.containsKey(taken)) {
            if (mayClaim()) {
                return claimed++;
            }
            wait(PULSE_MILLIS);
        }
        return finished.containsKey(taken) ? READY : NOT_YET;
    }

    /** Returns a window to scan, or -1 once there will be no more. */
    private synchronized long claimWhenAllowed() throws InterruptedException {
        while (!closed && claimed < windows) {
            if (mayClaim()) {
                return claimed++;
            }
            wait();
        }
        return -1;
    }

    private boolean mayClaim() {
        return claimed < windows && claimed - taken < MOST_AHEAD;
    }

    @FunctionalInterface
    interface Task {
        Hits scan(long window, WindowReader reader) throws IOException;
    }

    @FunctionalInterface
    private interface Outcome {
        Hits get() throws IOException;
    }
}
