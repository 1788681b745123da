package dev.octavo.model.bytes;

/** Says where and why input was refused. The message has both; {@link #reason} and {@link #position} have one each. */
public final class BytestringException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** What was wrong. */
    private final String reason;

    /** Where it was wrong. */
    private final long position;

    /** Whether the input ended too soon. */
    private final boolean incomplete;

    BytestringException(String reason, long position) {
        this(reason, position, false);
    }

    BytestringException(String reason, long position, boolean incomplete) {
        super(reason + " (at position " + position + ")");
        this.reason = reason;
        this.position = position;
        this.incomplete = incomplete;
    }

    /** Returns what was wrong, as one sentence of printable ASCII with no place in it and no full stop. */
    public String reason() {
        return reason;
    }

    /**
     * Returns the place of the fault, counted from 0: in {@code char}s for a string or a reader, in bytes for a
     * bytestring or a stream, as {@link InputPort#position} does for a port, and in elements for a list of parts. A bad
     * escape, token or character is placed at its start, and something missing where it should have been.
     */
    public long position() {
        return position;
    }

    /** Returns whether the fault is that the input ended too soon, as it does while someone is still typing it. */
    public boolean isIncomplete() {
        return incomplete;
    }
}
