package dev.octavo.model.format.tree;

import dev.octavo.model.document.Range;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;

/**
 * Any number of parts that follow one another, at sixteen bytes of memory each: a part is decoded anew whenever it is
 * asked for. One thread fills an outline; after that any may read it.
 */
public final class Outline implements Parts {
    private static final Decoder UNLISTED = range -> Part.opaque("Not listed", range);

    private final long start;
    private long[] ends = new long[4];
    private Role[] roles = new Role[4];
    private Decoder[] decoders = new Decoder[4];
    private int size;

    public Outline(long start) {
        this.start = start;
    }

    @Override
    public int size() {
        return size;
    }

    /** Returns the range of all the parts. */
    public Range range() {
        return new Range(start, size == 0 ? start : ends[size - 1]);
    }

    @Override
    public Range range(int index) {
        Objects.checkIndex(index, size);
        return new Range(index == 0 ? start : ends[index - 1], ends[index]);
    }

    public Role role(int index) {
        return roles[index];
    }

    @Override
    public Part get(int index) throws IOException {
        return decoders[index].decode(range(index));
    }

    void add(long end, Role role, Decoder decoder) {
        if (size == ends.length) {
            int capacity = size + size / 2;
            ends = Arrays.copyOf(ends, capacity);
            roles = Arrays.copyOf(roles, capacity);
            decoders = Arrays.copyOf(decoders, capacity);
        }
        ends[size] = end;
        roles[size] = role;
        decoders[size++] = decoder;
    }

    /** Lets one last part stand for all that there is no room to list. */
    void addUnlisted(long end) {
        if (size == 0 || !decoders[size - 1].equals(UNLISTED)) {
            add(end, Role.UNKNOWN, UNLISTED);
        }
        ends[size - 1] = end;
    }

    /** Makes a part from its bytes, reading a bounded number of them. Parts that come in millions must share one. */
    @FunctionalInterface
    public interface Decoder {
        Part decode(Range range) throws IOException;
    }
}
