package dev.octavo.model.bytes;

/** Where delimiters stand among pieces, for {@link Bytestring#join} and {@link Bytestring#split}. */
public enum Grammar {
    /** Between the pieces: {@code a,b}. */
    INFIX,

    /** As {@link #INFIX}, but joining no pieces is an error, because it would look like joining one empty piece. */
    STRICT_INFIX,

    /** Before each piece: {@code ,a,b}. */
    PREFIX,

    /** After each piece: {@code a,b,}. */
    SUFFIX
}
