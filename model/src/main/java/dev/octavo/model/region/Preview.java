package dev.octavo.model.region;

import dev.octavo.model.bytes.Notation;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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

    private static final String OPEN = "#u8\"";
    private static final String CLOSE = "\"";
    private static final String GAP = "…";

    public static Preview of(Snapshot bytes) {
        return new Preview(bytes, OptionalLong.of(bytes.size()));
    }

    /** Returns the like of {@code 1,204 bytes}. */
    public String lengthText() {
        return length.isPresent() ? Quantities.bytes(length.getAsLong()) : "over " + Quantities.size(head.size());
    }

    /**
     * Returns the notation in at most {@code width} characters. An ellipsis stands for the middle of what is too long,
     * or for the rest where the end is not known. It reads no more than twice as many bytes.
     */
    public String notation(int width) throws IOException {
        int room = width - OPEN.length() - CLOSE.length();
        boolean whole = length.orElse(-1) == head.size();
        int most = (int) Math.min(head.size(), room);
        List<String> first = spell(head.read(new Range(0, most)));
        if (whole && fitting(first, room).size() == head.size()) {
            return OPEN + String.join("", first) + CLOSE;
        }
        room -= GAP.length();
        String start = String.join("", fitting(first, whole ? room / 2 : room));
        return OPEN + start + GAP + (whole ? ending(most, room - start.length()) : "") + CLOSE;
    }

    private String ending(int most, int room) throws IOException {
        List<String> last = spell(head.read(new Range(head.size() - most, head.size())));
        Collections.reverse(last);
        List<String> shown = fitting(last, room);
        Collections.reverse(shown);
        return String.join("", shown);
    }

    private static List<String> spell(byte[] bytes) {
        List<String> texts = new ArrayList<>();
        for (byte each : bytes) {
            texts.add(Notation.textOf(each & 0xff));
        }
        return texts;
    }

    private static List<String> fitting(List<String> texts, int room) {
        int count = 0;
        for (int left = room; count < texts.size() && texts.get(count).length() <= left; count++) {
            left -= texts.get(count).length();
        }
        return texts.subList(0, count);
    }
}
