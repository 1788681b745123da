package dev.octavo.model.analysis.diff;

/** One of the two files that are compared. */
public enum Side {
    LEFT,
    RIGHT;

    Side other() {
        return this == LEFT ? RIGHT : LEFT;
    }
}
