package dev.octavo.model.bytes;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.util.function.Function;
import java.util.function.IntToLongFunction;

/** Encodes text strictly, a chunk at a time. */
final class TextOutput {
    /** More than any one character takes, with the escape sequences before it. */
    private static final int ROOM = 32;

    private final Encoding encoding;
    private final CharsetEncoder encoder;
    private final Sink bytes;

    TextOutput(Encoding encoding, Sink bytes) throws IOException {
        this.encoding = encoding;
        this.bytes = bytes;
        encoder = encoding.written().newEncoder();
        if (encoding.writesBom()) {
            write(CharBuffer.wrap("\ufeff"), false, index -> 0);
        }
    }

    /** Writes a chunk that splits no surrogate pair. The function turns an index in it into the place of an error. */
    void write(CharBuffer text, boolean last, IntToLongFunction positionOf) throws IOException {
        CoderResult result = drive(room -> encoder.encode(text, room, last));
        if (result.isError() || text.hasRemaining()) {
            throw new BytestringException(
                    whyNot(Character.codePointAt(text, 0)), positionOf.applyAsLong(text.position()));
        }
        if (last) {
            drive(encoder::flush);
        }
    }

    /** Repeats a step with fresh room for as long as it runs out. */
    private CoderResult drive(Function<ByteBuffer, CoderResult> step) throws IOException {
        CoderResult result;
        do {
            ByteBuffer room = ByteBuffer.wrap(bytes.reserve(ROOM));
            result = step.apply(room.position(bytes.at));
            bytes.at = room.position();
        } while (result.isOverflow());
        return result;
    }

    private String whyNot(int c) {
        return Characters.codeOf(c)
                + (Characters.isScalarValue(c) ? " cannot be written in " + encoding : " is half of a surrogate pair");
    }
}
