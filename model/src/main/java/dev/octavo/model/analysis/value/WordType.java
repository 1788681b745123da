package dev.octavo.model.analysis.value;

import dev.octavo.model.input.Numbers;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/** A type whose values are the bits of one word of 1 to 8 bytes. */
interface WordType extends ValueType {
    int size();

    /** Words the bits, which are zero above the size; nothing if they are no value. */
    Optional<String> format(long bits);

    long parse(String text);

    @Override
    default Optional<Reading> read(ByteBuffer bytes) {
        if (bytes.limit() < size()) {
            return Optional.empty();
        }
        long bits = 0;
        for (int i = 0; i < size(); i++) {
            bits |= (bytes.get(i) & 0xffL) << shift(i, bytes.order());
        }
        return Optional.of(format(bits).map(text -> Reading.of(text, size())).orElse(Reading.invalid(size())));
    }

    @Override
    default byte[] encode(String text, ByteOrder order, int oldLength) {
        return Numbers.toBytes(parse(text), size(), order);
    }

    private int shift(int index, ByteOrder order) {
        return Byte.SIZE * (order == ByteOrder.LITTLE_ENDIAN ? index : size() - 1 - index);
    }
}
