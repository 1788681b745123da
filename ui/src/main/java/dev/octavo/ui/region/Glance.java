package dev.octavo.ui.region;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.region.Preview;
import java.io.IOException;

/** Two lines about some bytes: how many or where they are, and how they look. */
record Glance(String summary, String notation) {
    /** As many characters as fit a pop-over. */
    static final int WIDTH = 54;

    static final Glance NOTHING = new Glance("", "");

    static Glance of(Preview preview) throws IOException {
        return new Glance(preview.lengthText(), preview.notation(WIDTH));
    }

    static Glance of(Snapshot bytes, Range range) throws IOException {
        return of(Preview.of(bytes.slice(range)));
    }

    /** Returns the same with how much longer or shorter the bytes have become. */
    Glance grownBy(long growth) {
        String change = growth == 0 ? "" : (growth > 0 ? " (+" : " (−") + Quantities.number(Math.abs(growth)) + ")";
        return new Glance(summary + change, notation);
    }
}
