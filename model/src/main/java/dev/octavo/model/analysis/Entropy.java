package dev.octavo.model.analysis;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;

/** How disorderly each part of a file is: padding is near 0, text near 4.5, compressed or encrypted data near 8. */
final class Entropy {
    /** Fewer bytes could not show every value, so a shorter slice borrows from its neighbours. */
    private static final int LEAST_SAMPLE = 256;

    private static final int PROBE = 2048;
    private static final int PROBES = 4;

    private Entropy() {}

    /** Returns bits a byte for each of the {@link Slices}. A long slice is sampled, so the work is bounded by the count. */
    static double[] profile(Snapshot bytes, int count, Progress progress) throws IOException {
        Slices slices = new Slices(bytes.size(), count);
        double[] profile = new double[count];
        for (int i = 0; i < count; i++) {
            progress.report(i, count);
            profile[i] = sample(bytes.slice(widen(slices.get(i), bytes.size()))).entropy();
        }
        return profile;
    }

    private static Range widen(Range slice, long size) {
        long length = Math.min(size, Math.max(LEAST_SAMPLE, slice.length()));
        long start = slice.start() - (length - slice.length()) / 2;
        return Range.ofLength(new Range(0, size - length).clamp(start), length);
    }

    private static Histogram sample(Snapshot slice) throws IOException {
        Histogram histogram = new Histogram();
        Slices parts = new Slices(slice.size(), slice.size() <= PROBE ? 1 : PROBES);
        for (int i = 0; i < parts.count(); i++) {
            Range part = parts.get(i);
            byte[] probe = slice.read(Range.ofLength(part.start(), Math.min(PROBE, part.length())));
            histogram.add(probe, probe.length);
        }
        return histogram;
    }
}
