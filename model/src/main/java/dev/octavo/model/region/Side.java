package dev.octavo.model.region;

/** An end of a range, or both. */
public enum Side {
    LEFT,
    RIGHT,
    BOTH
}
