package dev.octavo.model.region;

import dev.octavo.model.bytes.Codec;

/** The ways to spell bytes as text in the file itself. */
public enum Armor {
    BASE64("Base64", Codec.BASE64),
    BASE64_URL("Base64url", Codec.base64("-_")),
    HEX("Hex", Codec.HEX);

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // Codecs are immutable.
    private final Codec codec;

    Armor(String label, Codec codec) {
        this.label = label;
        this.codec = codec;
    }

    public String label() {
        return label;
    }

    Codec codec() {
        return codec;
    }
}
