package dev.octavo.model.literal.read;

import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.HexFormat;

/**
 * The bytes that some text stands for.
 *
 * @param description what the text was taken for, as it follows "Pasted as": {@code hex}, {@code a dump}
 */
public record Reading(Syntax syntax, String description, Snapshot bytes) {
    /** Returns the first few bytes in hex: {@code 89 50 4E ...}. */
    public static String preview(Snapshot bytes, int count) throws IOException {
        byte[] first = bytes.read(new Range(0, Math.min(count, bytes.size())));
        return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(first) + (bytes.size() > count ? " ..." : "");
    }
}
