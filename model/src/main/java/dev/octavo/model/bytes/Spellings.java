package dev.octavo.model.bytes;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.function.IntFunction;

/** The ASCII text of each byte, up to seven characters, packed so that one store writes it and no branch is needed. */
final class Spellings {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int LENGTH_SHIFT = 56;

    private final long[] packed = new long[256];

    Spellings(IntFunction<String> textOf) {
        for (int value = 0; value < packed.length; value++) {
            String text = textOf.apply(value);
            packed[value] = (long) text.length() << LENGTH_SHIFT;
            for (int i = 0; i < text.length(); i++) {
                packed[value] |= (long) text.charAt(i) << (Byte.SIZE * i);
            }
        }
    }

    int lengthOf(byte value) {
        return (int) (packed[value & 0xff] >>> LENGTH_SHIFT);
    }

    void write(byte[] bytes, int start, int end, Sink text) throws IOException {
        byte[] room = text.reserve((end - start) * Long.BYTES);
        int at = text.at;
        for (int i = start; i < end; i++) {
            long spelling = packed[bytes[i] & 0xff];
            LONGS.set(room, at, spelling);
            at += (int) (spelling >>> LENGTH_SHIFT);
        }
        text.at = at;
    }
}
