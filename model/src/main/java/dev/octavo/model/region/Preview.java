package dev.octavo.model.region;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.Excerpt;
import java.io.IOException;
import java.util.OptionalLong;

/**
 * Bytes at a glance.
 *
 * @param head all of them, or only the first
 * @param length how many they are in all, if that is known
 */
public record Preview(Snapshot head, OptionalLong length) {
    /** A result up to this size is made in full as the user types, so its length and any fault in it show. */
    static final int MOST_MADE = 1 << 20;

    public static Preview of(Snapshot bytes) {
        return new Preview(bytes, OptionalLong.of(bytes.size()));
    }

    /** Returns the like of {@code 1,204 bytes}. */
    public String lengthText() {
        return length.isPresent() ? Quantities.bytes(length.getAsLong()) : "over " + Quantities.size(head.size());
    }

    /** Returns the notation in at most {@code width} characters. */
    public String notation(int width) throws IOException {
        return Excerpt.fitted(head, length.orElse(-1) == head.size(), width);
    }
}
