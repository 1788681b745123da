package dev.octavo.model.literal.read;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A call that source code puts round a literal, and whose result is known without running anything.
 *
 * @param opening the name and the opening parenthesis
 */
record Call(Pattern opening, Argument argument) {
    private static final List<Call> KNOWN = List.of(
            of("(?:java\\.util\\.)?Base64\\.get(?:Url|Mime)?Decoder\\(\\)\\s*\\.decode", Argument.BASE64),
            of("(?:base64\\.)?(?:urlsafe_)?b64decode|atob|(?:System\\.)?Convert\\.FromBase64String", Argument.BASE64),
            of("Uint8Array\\.fromBase64|base64\\.(?:Raw)?(?:Std|URL)Encoding\\.DecodeString", Argument.BASE64),
            of("(?:bytes|bytearray)\\.fromhex|(?:binascii\\.)?unhexlify|hex!|hex\\.DecodeString", Argument.HEX),
            of("(?:java\\.util\\.)?HexFormat\\.of\\(\\)\\s*\\.parseHex", Argument.HEX),
            of("(?:System\\.)?Convert\\.FromHexString|Uint8Array\\.fromHex", Argument.HEX),
            of("u?byteArrayOf|Uint8Array\\.of|Array\\[Byte]", Argument.ELEMENTS),
            of("Buffer\\.from|new\\s+TextEncoder\\(\\)\\.encode|Encoding\\.UTF8\\.GetBytes", Argument.TEXT),
            of("bytes|bytearray|new\\s+(?:Uint8(?:Clamped)?|Int8)Array|Uint8Array\\.from", Argument.LITERAL),
            of("\\[](?:byte|uint8)|Vec::from|Data", Argument.LITERAL));

    /** Passes the opening of a known call, if one comes next, and returns what it takes. */
    static Optional<Argument> take(Code code) throws LiteralException {
        for (Call call : KNOWN) {
            if (code.skip(call.opening())) {
                return Optional.of(call.argument());
            }
        }
        return Optional.empty();
    }

    private static Call of(String names, Argument argument) {
        return new Call(Pattern.compile("(?:" + names + ")\\s*\\("), argument);
    }

    enum Argument {
        /** A list or a string, which stands for its own bytes. */
        LITERAL,
        /** As a literal, but a string is text to encode, unless a second argument names hex or base64. */
        TEXT,
        /** The bytes, an argument each. */
        ELEMENTS,
        HEX,
        BASE64
    }
}
