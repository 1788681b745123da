package dev.octavo.model.bytes;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** UTF-32 read strictly. The JDK's decoders drop a BOM even when the order is given, and let surrogates through. */
final class Utf32Decoder extends CharsetDecoder {
    private static final int BOM = 0xfeff;

    private ByteOrder order;
    private boolean seekingBom;

    /** If {@code seekingBom}, a first BOM is dropped and overrules the order. Such a decoder serves only once. */
    Utf32Decoder(Charset charset, ByteOrder order, boolean seekingBom) {
        super(charset, 0.25f, 1);
        this.order = order;
        this.seekingBom = seekingBom;
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        if (seekingBom && in.remaining() >= Integer.BYTES) {
            seekingBom = false;
            dropBom(in);
        }
        for (; in.remaining() >= Integer.BYTES; in.position(in.position() + Integer.BYTES)) {
            int c = peek(in, order);
            if (!Characters.isScalarValue(c)) {
                return CoderResult.malformedForLength(Integer.BYTES);
            }
            if (out.remaining() < Character.charCount(c)) {
                return CoderResult.OVERFLOW;
            }
            if (Character.isBmpCodePoint(c)) {
                out.put((char) c);
            } else {
                out.put(Character.highSurrogate(c)).put(Character.lowSurrogate(c));
            }
        }
        return CoderResult.UNDERFLOW;
    }

    private void dropBom(ByteBuffer in) {
        boolean big = peek(in, ByteOrder.BIG_ENDIAN) == BOM;
        if (big || peek(in, ByteOrder.LITTLE_ENDIAN) == BOM) {
            order = big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
            in.position(in.position() + Integer.BYTES);
        }
    }

    private static int peek(ByteBuffer in, ByteOrder order) {
        int unit = in.getInt(in.position());
        return in.order().equals(order) ? unit : Integer.reverseBytes(unit);
    }
}
