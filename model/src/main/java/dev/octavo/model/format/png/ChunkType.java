package dev.octavo.model.format.png;

import dev.octavo.model.format.tree.Fields;
import dev.octavo.model.format.tree.Role;
import dev.octavo.model.format.tree.Trait;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** What is known of one type of chunk. */
record ChunkType(String name, String purpose, Role role, Place place, boolean repeats, Layout layout) {
    /** Where a chunk may stand between IHDR and IEND. */
    enum Place {
        BEFORE_PALETTE,
        AFTER_PALETTE,
        BEFORE_PIXELS,
        ANYWHERE
    }

    @FunctionalInterface
    interface Layout {
        String read(Fields fields, ImageInfo image) throws IOException;
    }

    /** Returns the purpose, and what the case of each letter says. */
    Trait.Explanation explanation() {
        return new Trait.Explanation(
                purpose,
                List.of(
                        note(0, "critical: a viewer must understand it", "ancillary: a viewer may skip it"),
                        note(1, "public: named by the PNG standard", privateMeaning()),
                        note(2, "reserved bit clear, as it must be", "reserved bit set, which is not allowed"),
                        note(3, "unsafe to copy when the image changes", "safe to copy when the image changes")));
    }

    private String privateMeaning() {
        return Set.of("acTL", "fcTL", "fdAT").contains(name)
                ? "private at first, now in the standard"
                : "private: defined by some program";
    }

    private Trait.Note note(int index, String upper, String lower) {
        char letter = name.charAt(index);
        return new Trait.Note(String.valueOf(letter), Character.isUpperCase(letter) ? upper : lower);
    }
}
