package dev.octavo.model.analysis.value;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/** One way to read the bytes at an offset. */
public interface ValueType {
    String label();

    /** Reads the value at the start of the bytes, in their order; nothing if it would run past their end. */
    Optional<Reading> read(ByteBuffer bytes);

    /**
     * Returns the bytes for a value as the user typed it, which may be as {@link #read} words it.
     *
     * @param oldLength the length of the value being replaced, which a type that can be padded keeps
     * @throws dev.octavo.model.input.InputException if the text is not a value, or is out of range
     */
    byte[] encode(String text, ByteOrder order, int oldLength);
}
