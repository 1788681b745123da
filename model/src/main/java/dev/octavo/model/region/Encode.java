package dev.octavo.model.region;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.io.OutputStream;
import java.util.OptionalLong;

/** Replaces a range by its text, on one line. */
public record Encode(Armor armor) implements Conversion {
    @Override
    public String name() {
        return "Encode " + armor.label();
    }

    @Override
    public OptionalLong resultLength(long length) {
        if (length > Long.MAX_VALUE / 2) {
            return OptionalLong.empty();
        }
        return OptionalLong.of(armor == Armor.HEX ? 2 * length : (length + 2) / 3 * 4);
    }

    @Override
    public void write(Snapshot bytes, Range range, OutputStream out, Progress progress) throws IOException {
        armor.codec().encode(bytes.slice(range).stream(progress), out);
    }
}
