package dev.octavo.model.bytes;

import java.util.ArrayList;
import java.util.List;

/** Joining and splitting by a {@link Grammar}. */
final class Pieces {
    private Pieces() {}

    static Bytestring join(List<Bytestring> pieces, Bytestring delimiter, Grammar grammar) {
        List<Bytestring> parts = new ArrayList<>();
        for (Bytestring piece : pieces) {
            parts.add(delimiter);
            parts.add(piece);
        }
        if (parts.isEmpty() && grammar == Grammar.STRICT_INFIX) {
            throw new BytestringException("The strict-infix grammar needs at least one piece to join", 0);
        }
        if (!parts.isEmpty() && grammar != Grammar.PREFIX) {
            parts.remove(0);
            if (grammar == Grammar.SUFFIX) {
                parts.add(delimiter);
            }
        }
        return Parts.ofList(parts).toBytestring();
    }

    static List<Bytestring> split(Bytestring whole, int delimiter, Grammar grammar) {
        if (whole.isEmpty()) {
            return List.of();
        }
        int length = whole.length();
        int start = grammar == Grammar.PREFIX && whole.get(0) == delimiter ? 1 : 0;
        int end = grammar == Grammar.SUFFIX && whole.get(length - 1) == delimiter ? length - 1 : length;
        List<Bytestring> pieces = new ArrayList<>();
        while (start <= end) {
            int stop = whole.indexOf(value -> value == delimiter, start, end).orElse(end);
            pieces.add(whole.copy(start, stop));
            start = stop + 1;
        }
        return List.copyOf(pieces);
    }
}
