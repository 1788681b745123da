package dev.octavo.model.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a stream strictly, a chunk at a time, and can tell which bytes a character came from.
 *
 * <p>A decoder may have state, as ISO-2022's has, and can be neither copied nor rewound. So a second one trails a chunk
 * behind the first, and when a character is asked about it is run just as far as that character.
 */
final class TextInput {
    private static final int LARGEST = 32 * 1024;

    /** More than any one character or escape sequence takes. */
    private static final int SMALLEST = 32;

    private static final char REPLACEMENT = '\ufffd';

    private final InputStream in;
    private final Encoding encoding;
    private final CharsetDecoder decoder;
    private final @Nullable CharsetDecoder trailer;
    private final ByteBuffer bytes;
    private final CharBuffer chars;

    /** Whether U+FFFD can only be the decoder's own: a few put it for bad bytes instead of reporting them. */
    private final boolean lacksReplacement;

    /** The offset of the first of {@link #bytes}. */
    private long origin;

    /** Reads about {@code size} bytes that start at {@code origin}. Tracing makes {@link #offsetOf} exact. */
    TextInput(InputStream in, Encoding encoding, long origin, int size, boolean traced) {
        this.in = in;
        this.encoding = encoding;
        this.origin = origin;
        decoder = encoding.newDecoder();
        trailer = traced ? encoding.newDecoder() : null;
        bytes = ByteBuffer.allocate(Math.max(SMALLEST, Math.min(LARGEST, size)));
        chars = CharBuffer.allocate(bytes.capacity() * (int) Math.ceil(decoder.maxCharsPerByte()) + SMALLEST);
        Charset charset = encoding.written();
        lacksReplacement = !encoding.isUnicode()
                && !(charset.canEncode() && charset.newEncoder().canEncode(REPLACEMENT));
    }

    String readAll() throws IOException {
        StringBuilder all = new StringBuilder();
        forEachChunk((text, last) -> all.append(text.array(), 0, text.limit()));
        return all.toString();
    }

    /** Hands on all the text that comes before any fault, in chunks that split no surrogate pair. */
    void forEachChunk(Consumer consumer) throws IOException {
        for (boolean last = false; !last; advance()) {
            last = fill();
            CoderResult result = decoder.decode(bytes, chars.clear(), false);
            boolean cutShort = last && !result.isError() && bytes.hasRemaining();
            if (last && !result.isError()) {
                result = finish();
            }
            chars.flip();
            if (!last && !result.isError()) {
                holdBackHighSurrogate();
            }
            int substitute = findSubstitute();
            consumer.accept(substitute < 0 ? chars : chars.limit(substitute), last);
            if (substitute >= 0) {
                throw new BytestringException("The input is not valid " + encoding, offsetOf(substitute));
            }
            if (result.isError()) {
                throw cutShort ? endsInsideCharacter() : invalid(result.length());
            }
        }
    }

    /** Returns the offset of the bytes behind a character of the present chunk. Nothing more can be read afterwards. */
    long offsetOf(int index) {
        return origin + trail(CharBuffer.allocate(index));
    }

    /** Tops up the bytes, and returns whether they are the last. */
    private boolean fill() throws IOException {
        int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        boolean last = count < bytes.remaining();
        bytes.position(bytes.position() + count).flip();
        return last;
    }

    private CoderResult finish() {
        CoderResult result = decoder.decode(bytes, chars, true);
        return result.isError() ? result : decoder.flush(chars);
    }

    /** CESU-8 spells each half of a pair on its own, with no state, so the bytes of a last half can be read again. */
    private void holdBackHighSurrogate() {
        if (chars.hasRemaining() && Character.isHighSurrogate(chars.get(chars.limit() - 1))) {
            chars.limit(chars.limit() - 1);
            bytes.position(bytes.position() - Cursor.utf8Length(Character.MIN_HIGH_SURROGATE));
        }
    }

    private int findSubstitute() {
        return lacksReplacement ? chars.toString().indexOf(REPLACEMENT) : -1;
    }

    private void advance() {
        trail(chars.clear());
        origin += bytes.position();
        bytes.compact();
    }

    /** Decodes this chunk again until the room is full, and returns how many bytes that took. */
    private int trail(CharBuffer room) {
        ByteBuffer again = bytes.duplicate().flip();
        if (trailer != null) {
            trailer.decode(again, room, false);
        }
        return again.position();
    }

    private BytestringException endsInsideCharacter() {
        return new BytestringException(
                "The input ends inside a " + encoding + " character", origin + bytes.position(), true);
    }

    private BytestringException invalid(int length) {
        int end = bytes.position() + Math.min(length, bytes.remaining());
        String hex = HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes.array(), bytes.position(), end);
        String subject = length == 1 ? "The byte " + hex + " is" : "The bytes " + hex + " are";
        return new BytestringException(subject + " not valid " + encoding, origin + bytes.position());
    }

    interface Consumer {
        void accept(CharBuffer text, boolean last) throws IOException;
    }
}
