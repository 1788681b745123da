package dev.octavo.model.literal.read;

/** The three ways in which languages read the same escapes in a string. */
enum Dialect {
    /** A hex escape takes every digit that follows. */
    C,
    /** A hex escape takes two digits. So it does in Go and JavaScript. */
    PYTHON,
    /** As Python, but there is no octal escape, a leading zero is not octal either, and a continued line loses its indent. */
    RUST
}
