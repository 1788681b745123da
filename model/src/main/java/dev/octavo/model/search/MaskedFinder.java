package dev.octavo.model.search;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Finds a pattern of fixed length. A {@link Sieve} proposes places and each is checked. Where checking costs too much,
 * the sieve is tuned to the window; where it still does, an {@link Automaton} that reads each byte once takes over.
 */
final class MaskedFinder extends Finder {
    /** What a false candidate costs, in bytes compared. */
    private static final int CANDIDATE_COST = 16;

    /** Tuning costs about as much as 500 false candidates, so it waits until a window has had one in 256 bytes. */
    private static final int BYTES_PER_COST_UNTUNED = 16;

    /** The automaton takes about as long over a byte as it takes to compare this many. */
    private static final int COST_PER_BYTE_TUNED = 4;

    private final MaskedBytes pattern;
    private @Nullable Automaton automaton;

    MaskedFinder(MaskedBytes pattern) {
        this.pattern = pattern;
    }

    @Override
    public String describe() {
        return pattern.describe();
    }

    @Override
    int lookahead() {
        return pattern.length() - 1;
    }

    @Override
    int runUp() {
        return 0;
    }

    @Override
    WindowScanner newScanner(Runnable pulse) {
        Sieve sieve = new Sieve(pattern);
        return (window, hits) -> scan(window, hits, sieve, pulse);
    }

    private void scan(Window window, Hits hits, Sieve sieve, Runnable pulse) {
        ByteBuffer bytes = window.bytes();
        int to = Math.min(window.to(), window.length() - lookahead());
        int span = to - window.from();
        int at = sift(bytes, window.from(), to, hits, sieve, span / BYTES_PER_COST_UNTUNED);
        if (at < to) {
            sieve.tune(bytes, at, window.length());
            at = sift(bytes, at, to, hits, sieve, (long) span * COST_PER_BYTE_TUNED);
        }
        if (at < to) {
            automaton().scan(bytes, at, to + lookahead(), hits, pulse);
        }
    }

    /** Adds matches until the work wasted exceeds the budget, and returns the first start not yet tried. */
    private int sift(ByteBuffer bytes, int from, int to, Hits hits, Sieve sieve, long budget) {
        int length = pattern.length();
        long wasted = 0;
        int at = from;
        while (at < to && wasted <= budget) {
            int strip = at;
            int count = sieve.load(bytes, strip, to);
            at = strip + sieve.next(0);
            while (at < strip + count && wasted <= budget) {
                int agreed = pattern.agreement(bytes, at);
                int next = agreed == length ? hits.add(at, at + length) : at + 1;
                wasted += agreed == length ? at + length - next : agreed + CANDIDATE_COST;
                at = strip + sieve.next(next - strip);
            }
        }
        return at;
    }

    private synchronized Automaton automaton() {
        if (automaton == null) {
            automaton = KnuthMorrisPratt.of(pattern).orElseGet(() -> new ShiftAnd(pattern));
        }
        return automaton;
    }
}
