package dev.octavo.model.region;

import dev.octavo.model.bytes.Bytestring;
import dev.octavo.model.bytes.Grammar;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.InputException;
import java.util.List;

/** How to put pieces together. The delimiter may be empty. */
public record Join(Bytestring delimiter, Grammar grammar) {
    /** Returns the pieces joined, without reading or copying them. */
    public Snapshot of(List<Snapshot> pieces) {
        Snapshot between = Snapshot.of(delimiter.toByteArray());
        Snapshot joined = Snapshot.EMPTY;
        for (int i = 0; i < pieces.size(); i++) {
            joined = (standsBefore(i) ? joined.concat(between) : joined).concat(pieces.get(i));
        }
        return standsAfter(pieces.size()) ? joined.concat(between) : joined;
    }

    /** Returns whether a delimiter stands before the piece with a number, counted from zero. */
    boolean standsBefore(long number) {
        return number > 0 || grammar == Grammar.PREFIX;
    }

    /** Returns whether a delimiter follows the last of so many pieces, or throws if the grammar forbids the count. */
    boolean standsAfter(long count) {
        if (count == 0 && grammar == Grammar.STRICT_INFIX) {
            throw new InputException("The strict-infix grammar needs at least one piece to join");
        }
        return count > 0 && grammar == Grammar.SUFFIX;
    }
}
