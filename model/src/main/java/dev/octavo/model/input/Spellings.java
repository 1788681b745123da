package dev.octavo.model.input;

import dev.octavo.model.bytes.Bytestring;
import dev.octavo.model.bytes.BytestringException;
import dev.octavo.model.bytes.Codec;
import dev.octavo.model.bytes.Notation;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The forms of BYTES that are not numbers: the library's codecs, with the freedoms that typing needs. */
final class Spellings {
    private static final Pattern HEX_WORD = Pattern.compile("([^\\s,]+)");

    private Spellings() {}

    static boolean isLiteral(String text) {
        return text.startsWith("#u8\"") || text.startsWith("#u8(");
    }

    /** Reads words of whole bytes, parted by white space or commas. After {@code 0x}, one digit will do. */
    static byte[] hex(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (Token word : Token.matches(HEX_WORD, text)) {
            boolean marked = word.startsWith("0x") || word.startsWith("#x");
            Token digits = marked ? word.from(2) : word;
            digits.checkDigits(16);
            if (marked && digits.text().length() == 1) {
                bytes.write(digits.digits(16).intValue());
            } else if (digits.text().length() % 2 == 0) {
                bytes.writeBytes(decode(digits, Codec.HEX::decode));
            } else {
                throw word.fault(word.quoted() + " has an odd number of hex digits: a byte takes two");
            }
        }
        return bytes.toByteArray();
    }

    static byte[] notation(String text) {
        Token literal = Token.of(text);
        if (!isLiteral(literal.text())) {
            return decode(new Token(text, 0), Notation::decodeContent);
        }
        return decode(literal, (literal.startsWith("#u8(") ? Codec.LIST : Codec.NOTATION)::decode);
    }

    /** Reads the usual alphabet, or the one for URLs. */
    static byte[] base64(String text) {
        Codec codec = text.contains("-") || text.contains("_") ? Codec.base64("-_") : Codec.BASE64;
        return decode(new Token(text, 0), codec::decode);
    }

    /** Encodes in a Unicode charset, which has bytes for all but a lone surrogate. */
    static byte[] text(String text, Charset charset) {
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            if (Character.getType(text.codePointAt(at)) == Character.SURROGATE) {
                throw new InputException("Half of a surrogate pair is not a character", at);
            }
        }
        return text.getBytes(charset);
    }

    private static byte[] decode(Token token, Function<String, Bytestring> codec) {
        try {
            return codec.apply(token.text()).toByteArray();
        } catch (BytestringException fault) {
            throw new InputException(fault.reason(), token.start() + Math.toIntExact(fault.position()));
        }
    }
}
