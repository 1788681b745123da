package dev.octavo.model.analysis.value;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/** A 64-bit integer in groups of seven bits, lowest first, whatever the byte order. */
record Leb128Type(boolean isSigned) implements ValueType {
    private static final int GROUP = 7;
    private static final int MAX_LENGTH = 10;
    private static final int MORE = 0x80;

    @Override
    public String label() {
        return isSigned ? "SLEB128" : "ULEB128";
    }

    @Override
    public Optional<Reading> read(ByteBuffer bytes) {
        BigInteger value = BigInteger.ZERO;
        for (int i = 0; i < Math.min(bytes.limit(), MAX_LENGTH); i++) {
            value = value.or(BigInteger.valueOf(bytes.get(i) & (MORE - 1)).shiftLeft(GROUP * i));
            if ((bytes.get(i) & MORE) == 0) {
                return Optional.of(reading(value, i + 1));
            }
        }
        return bytes.limit() < MAX_LENGTH ? Optional.empty() : Optional.of(Reading.invalid(MAX_LENGTH));
    }

    /** A shorter value is padded to the old length, as linkers do, so that nothing after it moves. */
    @Override
    public byte[] encode(String text, ByteOrder order, int oldLength) {
        long bits = new IntegerType(Long.BYTES, isSigned).parse(text);
        BigInteger value = isSigned ? BigInteger.valueOf(bits) : new BigInteger(Long.toUnsignedString(bits));
        byte[] bytes = new byte[Math.max(oldLength, (bitsNeeded(value) + GROUP - 1) / GROUP)];
        for (int i = 0; i < bytes.length; i++) {
            int group = value.shiftRight(GROUP * i).intValue() & (MORE - 1);
            bytes[i] = (byte) (i < bytes.length - 1 ? group | MORE : group);
        }
        return bytes;
    }

    private Reading reading(BigInteger groups, int length) {
        boolean negative = isSigned && groups.testBit(GROUP * length - 1);
        BigInteger value = negative ? groups.subtract(BigInteger.ONE.shiftLeft(GROUP * length)) : groups;
        return bitsNeeded(value) > Long.SIZE ? Reading.invalid(length) : Reading.of(value.toString(), length);
    }

    private int bitsNeeded(BigInteger value) {
        return value.bitLength() + (isSigned ? 1 : 0);
    }
}
