package dev.octavo.model.bytes;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A character encoding that never substitutes. Bytes that are overlong, cut short, a surrogate or too large, and
 * characters that it cannot hold, throw {@link BytestringException} with their place. Encodings are safe to share.
 */
public final class Encoding {
    /** UTF-8. U+FEFF is a character like any other. */
    public static final Encoding UTF_8 = unicode(StandardCharsets.UTF_8, StandardCharsets.UTF_8);

    /** UTF-16 in no given order. In, one BOM decides and is dropped, else big-endian. Out, big-endian, no BOM. */
    public static final Encoding UTF_16 = unicode(StandardCharsets.UTF_16, StandardCharsets.UTF_16BE);

    /** Reads as {@link #UTF_16} does. Writes a BOM, even for no text, and then big-endian. */
    public static final Encoding UTF_16_BOM = UTF_16.withBom("UTF-16-BOM");

    /** Big-endian UTF-16. U+FEFF is a character like any other. */
    public static final Encoding UTF_16BE = unicode(StandardCharsets.UTF_16BE, StandardCharsets.UTF_16BE);

    /** Little-endian UTF-16. U+FEFF is a character like any other. */
    public static final Encoding UTF_16LE = unicode(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16LE);

    /** UTF-32 in no given order. In, one BOM decides and is dropped, else big-endian. Out, big-endian, no BOM. */
    public static final Encoding UTF_32 = utf32("UTF-32", BIG_ENDIAN, true);

    /** Big-endian UTF-32. U+FEFF is a character like any other. */
    public static final Encoding UTF_32BE = utf32("UTF-32BE", BIG_ENDIAN, false);

    /** Little-endian UTF-32. U+FEFF is a character like any other. */
    public static final Encoding UTF_32LE = utf32("UTF-32LE", LITTLE_ENDIAN, false);

    /** The forms above, and the two other JDK charsets whose own decoders would let surrogates through. */
    private static final List<Encoding> UNICODE = List.of(
            UTF_8,
            UTF_16,
            UTF_16_BOM,
            UTF_16BE,
            UTF_16LE,
            UTF_32,
            UTF_32BE,
            UTF_32LE,
            UTF_32.withBom("X-UTF-32BE-BOM"),
            utf32("UTF-32LE", LITTLE_ENDIAN, true).withBom("X-UTF-32LE-BOM"));

    private final String name;
    private final Supplier<CharsetDecoder> decoders;
    private final Charset written;
    private final boolean writesBom;

    private Encoding(String name, Supplier<CharsetDecoder> decoders, Charset written, boolean writesBom) {
        this.name = name;
        this.decoders = decoders;
        this.written = written;
        this.writesBom = writesBom;
    }

    /** Returns the strict form of a JDK charset. A Unicode form gives the constant of its name, BOM rules and all. */
    public static Encoding of(Charset charset) {
        return findUnicode(charset.name())
                .orElseGet(() -> new Encoding(charset.name(), charset::newDecoder, charset, false));
    }

    /** Finds an encoding by a name such as {@code utf8}, {@code UTF-16LE}, {@code utf16-bom} or any JDK charset's. */
    public static Optional<Encoding> named(String name) {
        try {
            return findUnicode(name).or(() -> Optional.of(of(Charset.forName(name))));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    /** Returns whether text can be written in it. If not, trying throws {@link UnsupportedOperationException}. */
    public boolean canEncode() {
        return written.canEncode();
    }

    /** Returns the bytes of the text. */
    public Bytestring encode(String text) {
        return encode(CharBuffer.wrap(text));
    }

    /** Returns the bytes of a range of the text. {@code start} and {@code end} count code points, not chars. */
    public Bytestring encode(String text, int start, int end) {
        Objects.checkFromToIndex(start, end, text.codePointCount(0, text.length()));
        int from = text.offsetByCodePoints(0, start);
        return encode(CharBuffer.wrap(text, from, text.offsetByCodePoints(from, end - start)));
    }

    /** Returns the text of the bytes. */
    public String decode(Bytestring bytes) {
        return decode(bytes, 0, bytes.length());
    }

    /** Returns the text of a range of the bytes. The position of an error is an index in the whole bytestring. */
    public String decode(Bytestring bytes, int start, int end) {
        Objects.checkFromToIndex(start, end, bytes.length());
        InputStream range = new ByteArrayInputStream(bytes.array(), start, end - start);
        TextInput input = new TextInput(range, this, start, end - start, !isUnicode());
        return InMemory.run(input::readAll);
    }

    /**
     * Reads all that is left in a stream in this encoding, and writes it in another, in bounded memory. It neither
     * flushes nor closes either stream.
     *
     * @throws BytestringException with the offset in the input of the first bytes that are bad, or that stand for a
     *     character the target lacks. Part of the output may be written by then.
     */
    public void transcode(InputStream in, Encoding target, OutputStream out) throws IOException {
        Sink sink = new Sink(out);
        TextOutput output = new TextOutput(target, sink);
        TextInput input = new TextInput(in, this, 0, Integer.MAX_VALUE, !isUnicode() || !target.isUnicode());
        input.forEachChunk((text, last) -> output.write(text, last, input::offsetOf));
        sink.drain();
    }

    /** Returns whether the other is the encoding of the same name. */
    @Override
    @SuppressWarnings("exports") // Callers need no JSpecify: a missing annotation is ignored.
    public boolean equals(@Nullable Object other) {
        return other instanceof Encoding that && name.equals(that.name);
    }

    /** Returns a hash of the name. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    /** Returns the name, such as {@code UTF-16LE}, which {@link #named} knows. */
    @Override
    public String toString() {
        return name;
    }

    CharsetDecoder newDecoder() {
        return decoders.get();
    }

    Charset written() {
        return written;
    }

    boolean writesBom() {
        return writesBom;
    }

    boolean isUnicode() {
        return UNICODE.contains(this);
    }

    private Bytestring encode(CharBuffer text) {
        return InMemory.collect(bytes -> new TextOutput(this, bytes).write(text, true, index -> index));
    }

    private Encoding withBom(String newName) {
        return new Encoding(newName, decoders, written, true);
    }

    private static Encoding unicode(Charset read, Charset written) {
        return new Encoding(read.name(), read::newDecoder, written, false);
    }

    private static Encoding utf32(String name, ByteOrder order, boolean seeksBom) {
        Charset charset = Charset.forName(name);
        return new Encoding(name, () -> new Utf32Decoder(charset, order, seeksBom), charset, false);
    }

    private static Optional<Encoding> findUnicode(String name) {
        String wanted = simplify(name);
        return UNICODE.stream()
                .filter(form -> simplify(form.name).equals(wanted))
                .findFirst();
    }

    private static String simplify(String name) {
        return name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
    }
}
