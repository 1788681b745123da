package dev.octavo.model.analysis.value;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import dev.octavo.model.input.InputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One Unicode character, worded as {@code U+00E9 é}. */
enum CharacterType implements ValueType {
    UTF_8("UTF-8", 1),
    UTF_16("UTF-16", 2),
    UTF_32("UTF-32", 4);

    private static final Pattern CODE = Pattern.compile("[Uu]\\+(\\p{XDigit}{1,7})(?: (.))?");
    private static final Pattern UNSEEN = Pattern.compile("[\\p{C}\\p{Z}]");

    private final String label;
    private final int unit;

    CharacterType(String label, int unit) {
        this.label = label;
        this.unit = unit;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Optional<Reading> read(ByteBuffer bytes) {
        if (this == UTF_32) {
            return bytes.limit() < unit ? Optional.empty() : Optional.of(reading(bytes.getInt(0), bytes.order()));
        }
        CharBuffer decoded = CharBuffer.allocate(2);
        CoderResult result = charset(bytes.order()).newDecoder().decode(bytes.duplicate(), decoded, false);
        if (decoded.flip().hasRemaining()) {
            return Optional.of(reading(Character.codePointAt(decoded, 0), bytes.order()));
        }
        return result.isError() ? Optional.of(Reading.invalid(unit)) : Optional.empty();
    }

    @Override
    public byte[] encode(String text, ByteOrder order, int oldLength) {
        int code = parse(text);
        if (!isCharacter(code)) {
            throw new InputException("Characters run from U+0000 to U+10FFFF, without U+D800 to U+DFFF");
        }
        return bytesOf(code, order);
    }

    private Reading reading(int code, ByteOrder order) {
        if (!isCharacter(code)) {
            return Reading.invalid(unit);
        }
        String name = "U+" + HexFormat.of().withUpperCase().toHexDigits(code).replaceFirst("^0{1,4}", "");
        String glyph = Character.toString(code);
        return Reading.of(UNSEEN.matcher(glyph).matches() ? name : name + " " + glyph, bytesOf(code, order).length);
    }

    private byte[] bytesOf(int code, ByteOrder order) {
        return this == UTF_32
                ? ByteBuffer.allocate(unit).order(order).putInt(code).array()
                : Character.toString(code).getBytes(charset(order));
    }

    /** Not for UTF-32, whose decoders in the JDK drop U+FEFF and let surrogates pass. */
    private Charset charset(ByteOrder order) {
        if (this == UTF_8) {
            return StandardCharsets.UTF_8;
        }
        return order == ByteOrder.BIG_ENDIAN ? UTF_16BE : UTF_16LE;
    }

    private static int parse(String text) {
        if (text.codePointCount(0, text.length()) == 1) {
            return text.codePointAt(0);
        }
        Matcher named = CODE.matcher(text.strip());
        if (named.matches()) {
            int code = Integer.parseInt(named.group(1), 16);
            if (named.group(2) == null || named.group(2).codePointAt(0) == code) {
                return code;
            }
        }
        throw new InputException("Type one character alone, or its code alone, such as U+00E9");
    }

    private static boolean isCharacter(int code) {
        return Character.isValidCodePoint(code) && Character.getType(code) != Character.SURROGATE;
    }
}
