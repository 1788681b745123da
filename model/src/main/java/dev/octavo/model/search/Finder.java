package dev.octavo.model.search;

import java.util.Arrays;

/** A compiled pattern, which any number of searches and threads may share. No match is empty. */
public abstract sealed class Finder permits MaskedFinder, RegexFinder {
    /** The most bytes that a pattern may have. */
    public static final int LONGEST_PATTERN = 1 << 20;

    Finder() {}

    /** Returns a finder of just these bytes, of which there must be from one to {@link #LONGEST_PATTERN}. */
    public static Finder exact(byte... bytes) {
        byte[] masks = new byte[bytes.length];
        Arrays.fill(masks, (byte) 0xff);
        return new MaskedFinder(new MaskedBytes(bytes, masks));
    }

    /** Returns what the pattern was understood as, in a short line. */
    public abstract String describe();

    /** Returns how many bytes past its first may decide a match. */
    abstract int lookahead();

    /** Returns how far before an offset a scan must begin so as not to take the tail of a match for a whole one. */
    abstract int runUp();

    /**
     * Returns a scanner for one thread.
     *
     * @param pulse is run now and then during a slow scan, and throws to end it
     */
    abstract WindowScanner newScanner(Runnable pulse);
}
