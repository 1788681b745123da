package dev.octavo.model.input;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.function.Function;

/**
 * The forms of BYTES, in the order of a drop-down. An argument names its form by a prefix, for {@link #parsePrefixed};
 * a field with a drop-down gives its text to {@link #parse}. Both throw {@link InputException} at what they cannot
 * read, and give no bytes for no text.
 */
public enum ByteForm {
    HEX("hex:", "Hex", "89 50 4E 47"),
    TEXT("text:", "Text", "PNG"),
    /** Has no prefix, as a literal announces itself. Chosen in a drop-down, it also takes what goes between quotes. */
    NOTATION("", "Notation", "#u8\"\\x89;PNG\\r\\n\""),
    BASE64("base64:", "Base64", "iVBORw=="),
    UTF16LE("utf16le:", "UTF-16 LE", "PNG"),
    UTF16BE("utf16be:", "UTF-16 BE", "PNG"),
    UTF32LE("utf32le:", "UTF-32 LE", "PNG"),
    UTF32BE("utf32be:", "UTF-32 BE", "PNG"),
    U8("u8:", "u8", "200"),
    I8("i8:", "i8", "-100"),
    U16LE("u16le:", "u16 LE", "1000"),
    U16BE("u16be:", "u16 BE", "1000"),
    I16LE("i16le:", "i16 LE", "-1000"),
    I16BE("i16be:", "i16 BE", "-1000"),
    U32LE("u32le:", "u32 LE", "1000"),
    U32BE("u32be:", "u32 BE", "1000"),
    I32LE("i32le:", "i32 LE", "-1000"),
    I32BE("i32be:", "i32 BE", "-1000"),
    U64LE("u64le:", "u64 LE", "1000"),
    U64BE("u64be:", "u64 BE", "1000"),
    I64LE("i64le:", "i64 LE", "-1000"),
    I64BE("i64be:", "i64 BE", "-1000"),
    F32LE("f32le:", "f32 LE", "1.5"),
    F32BE("f32be:", "f32 BE", "1.5"),
    F64LE("f64le:", "f64 LE", "1.5"),
    F64BE("f64be:", "f64 BE", "1.5");

    private final String prefix;
    private final String label;
    private final String example;

    ByteForm(String prefix, String label, String example) {
        this.prefix = prefix;
        this.label = label;
        this.example = example;
    }

    /** Returns the bytes of a whole BYTES text, such as {@code hex:89 50}. */
    public static byte[] parsePrefixed(String text) {
        ByteForm form = of(text);
        return readBody(text, form.prefix, form::parse);
    }

    /** Reads what follows a prefix, or all of a text without it. A fault's place counts from the start of the text. */
    public static <T> T readBody(String text, String prefix, Function<String, T> reader) {
        int skipped = text.startsWith(prefix) ? prefix.length() : 0;
        try {
            return reader.apply(text.substring(skipped));
        } catch (InputException fault) {
            throw fault.shift(skipped);
        }
    }

    /** Returns the form that a whole BYTES text is in: {@link #TEXT} unless it begins as another does. */
    public static ByteForm of(String text) {
        if (Spellings.isLiteral(text)) {
            return NOTATION;
        }
        return Arrays.stream(values())
                .filter(form -> form != NOTATION && text.startsWith(form.prefix))
                .findFirst()
                .orElse(TEXT);
    }

    /** Returns the like of {@code hex:}. */
    public String prefix() {
        return prefix;
    }

    public String label() {
        return label;
    }

    /** Returns something that {@link #parse} takes, for an empty field to show. */
    public String example() {
        return example;
    }

    /** Returns whether what is typed is characters to encode, so that ignoring case has a meaning. */
    public boolean isText() {
        return this == TEXT || prefix.startsWith("utf");
    }

    /** Returns the bytes of a text in this form, which has no prefix. */
    public byte[] parse(String body) {
        return switch (this) {
            case HEX -> Spellings.hex(body);
            case TEXT -> Spellings.text(body, UTF_8);
            case NOTATION -> Spellings.notation(body);
            case BASE64 -> Spellings.base64(body);
            case UTF16LE, UTF16BE, UTF32LE, UTF32BE -> Spellings.text(body, Charset.forName(label.replace(" ", "")));
            default -> numberType().parse(body);
        };
    }

    /** A number's prefix spells its type: a letter, the bits, and the byte order. */
    private NumberType numberType() {
        int bits = Integer.parseInt(prefix.replaceAll("\\D", ""));
        return new NumberType(prefix.charAt(0), bits, prefix.endsWith("le:") ? LITTLE_ENDIAN : BIG_ENDIAN);
    }
}
