package dev.octavo.model.analysis.value;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The bytes at one offset, to be read and written as any of the {@link #TYPES}. */
public final class Values {
    public static final List<ValueType> TYPES = List.of(
            new BinaryType(),
            new IntegerType(1, false),
            new IntegerType(1, true),
            new IntegerType(2, false),
            new IntegerType(2, true),
            new IntegerType(4, false),
            new IntegerType(4, true),
            new IntegerType(8, false),
            new IntegerType(8, true),
            new FloatType(2),
            new FloatType(4),
            new FloatType(8),
            new Leb128Type(false),
            new Leb128Type(true),
            CharacterType.UTF_8,
            CharacterType.UTF_16,
            CharacterType.UTF_32,
            TimeType.UNIX_32,
            TimeType.UNIX_64,
            TimeType.DOS,
            TimeType.FILETIME,
            new UuidType());

    private static final int LONGEST = 16;

    private final long offset;
    private final ByteBuffer bytes;

    private Values(long offset, ByteBuffer bytes) {
        this.offset = offset;
        this.bytes = bytes;
    }

    public static Values at(Snapshot bytes, long offset, ByteOrder order) throws IOException {
        Range range = Range.ofLength(offset, Math.min(LONGEST, bytes.size() - offset));
        return new Values(offset, ByteBuffer.wrap(bytes.read(range)).order(order));
    }

    /** Returns nothing if the value would run past the end of the file. */
    public Optional<Reading> read(ValueType type) {
        return type.read(bytes);
    }

    /**
     * Returns the edit that puts a typed value in place of the present one, and leaves the caret where it is. A character
     * or LEB128 number of another length moves what follows: no neighbour is overwritten.
     *
     * @throws InputException if the value is not understood or is out of range, or no present one fits
     */
    public Edit write(ValueType type, String text) {
        Reading old = read(type)
                .orElseThrow(() -> new InputException(
                        type.label() + " does not fit in the last " + Quantities.bytes(bytes.limit())));
        // Unchanged text must leave the bytes alone, and "NaN" stands for many.
        byte[] present = new byte[old.length()];
        bytes.get(0, present);
        byte[] wanted =
                old.isValid() && old.text().equals(text) ? present : type.encode(text, bytes.order(), old.length());
        String name = "Set " + type.label();
        return Arrays.equals(wanted, present)
                ? new Edit(name, List.of(), Range.at(offset))
                : Edit.replace(name, Range.ofLength(offset, old.length()), Snapshot.of(wanted))
                        .selecting(Range.at(offset));
    }
}
