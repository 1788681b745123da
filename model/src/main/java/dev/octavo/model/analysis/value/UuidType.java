package dev.octavo.model.analysis.value;

import dev.octavo.model.input.InputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;

/** Big-endian is the layout of RFC 9562. Little-endian is a Windows GUID, which reverses the first three fields. */
record UuidType() implements ValueType {
    private static final int SIZE = 16;

    @Override
    public String label() {
        return "UUID";
    }

    @Override
    public Optional<Reading> read(ByteBuffer bytes) {
        if (bytes.limit() < SIZE) {
            return Optional.empty();
        }
        ByteBuffer standard = reorder(bytes, ByteOrder.BIG_ENDIAN);
        return Optional.of(Reading.of(new UUID(standard.getLong(0), standard.getLong(8)).toString(), SIZE));
    }

    @Override
    public byte[] encode(String text, ByteOrder order, int oldLength) {
        String digits = text.strip().replaceAll("[-{}]", "");
        if (!digits.matches("\\p{XDigit}{32}")) {
            throw new InputException("A UUID is 32 hex digits, such as 123e4567-e89b-12d3-a456-426614174000");
        }
        return reorder(ByteBuffer.wrap(HexFormat.of().parseHex(digits)), order).array();
    }

    private static ByteBuffer reorder(ByteBuffer from, ByteOrder order) {
        return ByteBuffer.allocate(SIZE)
                .order(order)
                .putInt(from.getInt(0))
                .putShort(from.getShort(4))
                .putShort(from.getShort(6))
                .put(from.slice(8, 8));
    }
}
