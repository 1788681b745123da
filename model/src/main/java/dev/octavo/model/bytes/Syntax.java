package dev.octavo.model.bytes;

import java.io.IOException;

/** One way to spell bytes in ASCII: what a {@link Codec} knows beyond moving data. */
interface Syntax {
    /** Writes what comes before the first byte, and returns the writer of the rest. */
    Encoder begin(Sink text) throws IOException;

    /** Reads one value and stops just past it. */
    void read(Cursor text, Sink bytes) throws IOException;

    /** Spells one value, a chunk at a time. */
    interface Encoder {
        /** No chunk is empty, and every one but the last is a multiple of three bytes long. */
        void write(byte[] chunk, int length) throws IOException;

        default void end() throws IOException {}
    }
}
