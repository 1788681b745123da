package dev.octavo.model.literal.read;

import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tries several readings of one text, and keeps those that give different bytes. */
final class Attempts {
    private final List<Reading> readings = new ArrayList<>();
    private @Nullable LiteralException furthest;

    void add(Attempt attempt) throws IOException {
        try {
            Reading reading = attempt.read();
            for (Reading earlier : readings) {
                if (haveSameBytes(earlier.bytes(), reading.bytes())) {
                    return;
                }
            }
            readings.add(reading);
        } catch (LiteralException fault) {
            if (furthest == null || fault.position() >= furthest.position()) {
                furthest = fault;
            }
        }
    }

    List<Reading> readings() {
        return List.copyOf(readings);
    }

    /** Returns the readings. With none, the attempt that understood most is likeliest to name the real fault. */
    List<Reading> orFurthestFault() throws LiteralException {
        if (readings.isEmpty()) {
            throw Objects.requireNonNull(furthest, "Nothing was attempted");
        }
        return readings();
    }

    private static boolean haveSameBytes(Snapshot a, Snapshot b) throws IOException {
        if (a.size() != b.size()) {
            return false;
        }
        // No text within the limit spells out more, so beyond it both are repeats of the same rows of a dump.
        long compared = Math.min(a.size(), Readings.LONGEST_TEXT);
        int step = 1 << 16;
        for (long at = 0; at < compared; at += step) {
            Range range = new Range(at, Math.min(at + step, compared));
            if (!Arrays.equals(a.read(range), b.read(range))) {
                return false;
            }
        }
        return true;
    }

    @FunctionalInterface
    interface Attempt {
        Reading read() throws IOException, LiteralException;
    }
}
