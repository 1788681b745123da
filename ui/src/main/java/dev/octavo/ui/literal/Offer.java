package dev.octavo.ui.literal;

import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.Excerpt;
import dev.octavo.model.literal.read.Reading;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * One thing that a paste could put in.
 *
 * @param description as it follows "Pasted 3 bytes as"
 * @param preview the first bytes in hex
 */
record Offer(String description, Snapshot bytes, String preview) {
    private static final int PREVIEWED = 16;

    static Offer of(String description, Snapshot bytes) throws IOException {
        return new Offer(description, bytes, Excerpt.hex(bytes, PREVIEWED));
    }

    /** Readings that go by the same words are told apart by their language. */
    static List<Offer> of(List<Reading> readings) throws IOException {
        List<Offer> offers = new ArrayList<>();
        for (Reading reading : readings) {
            boolean alike = readings.stream()
                            .filter(other -> other.description().equals(reading.description()))
                            .count()
                    > 1;
            offers.add(
                    of(reading.description() + (alike ? " (" + reading.syntax().title() + ")" : ""), reading.bytes()));
        }
        return offers;
    }
}
