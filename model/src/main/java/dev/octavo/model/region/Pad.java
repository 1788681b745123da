package dev.octavo.model.region;

import dev.octavo.model.bytes.Bytestring;
import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.InputException;

/**
 * Adds filler to one side of a range until it has a length, or a multiple of it. It never truncates, and takes no time
 * or memory however much it adds.
 *
 * @param filler repeated from its first byte on, and cut short if need be
 */
public record Pad(Side side, Goal goal, long length, Bytestring filler) implements Operation {
    /** What the length stands for. */
    public enum Goal {
        LENGTH,
        MULTIPLE
    }

    public Pad {
        if (side == Side.BOTH) {
            throw new InputException("Padding goes on one side: left or right");
        }
        if (goal == Goal.MULTIPLE && length == 0) {
            throw new InputException("A multiple must be at least 1");
        }
        Fill.checkPattern(filler);
    }

    @Override
    public Edit edit(Snapshot bytes, Range range, Progress progress) {
        long missing =
                goal == Goal.LENGTH ? Math.max(0, length - range.length()) : Math.floorMod(-range.length(), length);
        Range place = Range.at(side == Side.LEFT ? range.start() : range.end());
        return new Insert(missing, filler)
                .edit("Pad", bytes, place)
                .selecting(Range.ofLength(range.start(), range.length() + missing));
    }
}
