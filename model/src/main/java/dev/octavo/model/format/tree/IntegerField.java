package dev.octavo.model.format.tree;

import dev.octavo.model.input.Numbers;
import java.io.IOException;
import java.nio.ByteOrder;

/** How a whole number of up to eight bytes is stored. */
record IntegerField(int size, boolean signed, ByteOrder order) {
    long read(Input input, long offset) throws IOException {
        int spare = Long.SIZE - Byte.SIZE * size;
        long value = input.number(offset, size, order);
        return signed ? value << spare >> spare : value;
    }

    Trait.Editable editable(long value, Trait.Rewriter rewriter) {
        String current = signed ? Long.toString(value) : Long.toUnsignedString(value);
        return new Trait.Editable(current, "The stored number, in decimal or as 0x…", false, this::encode, rewriter);
    }

    private byte[] encode(String typed) {
        return Numbers.toBytes(Numbers.parseInteger(typed, signed, Byte.SIZE * size), size, order);
    }
}
