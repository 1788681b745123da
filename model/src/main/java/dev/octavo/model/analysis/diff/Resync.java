package dev.octavo.model.analysis.diff;

import java.io.IOException;

/**
 * Where two sides that have just parted agree again: after skipping some bytes of each, for {@code run} bytes.
 *
 * <p>At each distance four guesses are tried: bytes were overwritten, inserted, deleted, or changed in a way that
 * accounts for all the difference in length. None needs the data to be distinctive, so this serves zeros and repeats.
 */
record Resync(long leftSkip, long rightSkip, long run) {
    /** Beyond this distance only the two guesses that can be tried in strides are kept up. */
    private static final int NEAR = 64 * 1024;

    private static final int STRIDE = 32;
    private static final Resync NONE = new Resync(0, 0, 0);

    /** Returns the nearest such place, or the end of the stretch. The work is proportional to the bytes it passes. */
    static Resync find(FilePair files, Difference stretch) throws IOException {
        long leftSurplus = Math.max(0, -stretch.growth());
        long rightSurplus = Math.max(0, stretch.growth());
        long reach = Math.max(stretch.shorterLength(), Math.min(NEAR, stretch.longerLength()));
        for (long d = 1; d < reach && stretch.shorterLength() > 0; d += d < NEAR ? 1 : STRIDE) {
            Resync best = NONE.orBetter(files, stretch, d, d);
            if (d < NEAR) {
                best = best.orBetter(files, stretch, 0, d).orBetter(files, stretch, d, 0);
            }
            if (stretch.growth() != 0) {
                best = best.orBetter(files, stretch, d - 1 + leftSurplus, d - 1 + rightSurplus);
            }
            if (best.run > 0) {
                return best;
            }
        }
        return new Resync(stretch.left().length(), stretch.right().length(), 0);
    }

    private Resync orBetter(FilePair files, Difference stretch, long left, long right) throws IOException {
        long length = files.equalRun(stretch, left, right);
        if (length < convincingRun(Math.max(left, right), left == right && stretch.growth() == 0)) {
            return this;
        }
        Resync other = new Resync(left, right, length);
        return run == 0 || other.score(stretch) > score(stretch) ? other : this;
    }

    /** The more places were tried, the longer a run must be not to be chance. */
    private static int convincingRun(long distance, boolean inPlace) {
        if (distance <= 16) {
            return inPlace ? 1 : 4;
        }
        return distance <= 256 ? 8 : 16;
    }

    /** Counts the bytes matched, less those skipped and those that later differences would have to make up. */
    private long score(Difference stretch) {
        return run - Math.max(leftSkip, rightSkip) - Math.abs(stretch.growth() - (rightSkip - leftSkip));
    }
}
