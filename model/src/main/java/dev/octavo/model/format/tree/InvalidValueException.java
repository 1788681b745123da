package dev.octavo.model.format.tree;

/** A value cannot be stored in a file or taken from it. The message says why, for the user. */
public final class InvalidValueException extends Exception {
    private static final long serialVersionUID = 1;

    public InvalidValueException(String message) {
        super(message);
    }
}
