package dev.octavo.model.literal;

import dev.octavo.model.bytes.Notation;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;

/** Bytes cut short to be shown at a glance. In the window an ellipsis marks the cut; at a terminal, three dots do. */
public final class Excerpt {
    private static final String OPEN = "#u8\"";
    private static final String CLOSE = "\"";
    private static final String GAP = "…";
    private static final String ASCII_GAP = "...";

    private Excerpt() {}

    /** Returns the first bytes of some, or all of them, as they stand between the quotes: {@code PNG\r…}. */
    public static String bare(byte[] first, boolean isWhole) {
        return String.join("", spell(first)) + (isWhole ? "" : GAP);
    }

    /** Returns the like of {@code #u8"PNG\r…"}. */
    public static String notation(byte[] first, boolean isWhole) {
        return OPEN + bare(first, isWhole) + CLOSE;
    }

    /** Returns the like of {@code #u8"PNG\r"...}, which is ASCII and begins with a literal that can be read back. */
    public static String asciiNotation(byte[] first, boolean isWhole) {
        return notation(first, true) + (isWhole ? "" : ASCII_GAP);
    }

    /**
     * Returns the notation in at most {@code width} characters. The ellipsis stands for the middle of what is too long,
     * or for the rest of what is not whole. It reads no more than twice as many bytes.
     */
    public static String fitted(Snapshot bytes, boolean isWhole, int width) throws IOException {
        int room = width - OPEN.length() - CLOSE.length();
        int most = (int) Math.min(bytes.size(), room);
        List<String> first = spell(bytes.read(new Range(0, most)));
        if (isWhole && fitting(first, room).size() == bytes.size()) {
            return OPEN + String.join("", first) + CLOSE;
        }
        room -= GAP.length();
        String start = String.join("", fitting(first, isWhole ? room / 2 : room));
        return OPEN + start + GAP + (isWhole ? ending(bytes, most, room - start.length()) : "") + CLOSE;
    }

    /** Returns up to so many bytes in hex: {@code 89 50 4E ...}. */
    public static String hex(Snapshot bytes, int most) throws IOException {
        byte[] first = bytes.read(new Range(0, Math.min(most, bytes.size())));
        return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(first)
                + (bytes.size() > most ? " " + ASCII_GAP : "");
    }

    private static String ending(Snapshot bytes, int most, int room) throws IOException {
        List<String> last = spell(bytes.read(new Range(bytes.size() - most, bytes.size())));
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
