package dev.octavo.model.document;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Bytes that never change and that any thread may read, at any offset. Sources are told apart by identity. */
public interface ByteSource {
    long size();

    /**
     * Fills {@code length} bytes of {@code into} from index {@code at} with the bytes from {@code offset} on. The caller
     * keeps within {@link #size}.
     *
     * @throws IOException if any of them cannot be read; none is ever made up
     */
    void read(long offset, byte[] into, int at, int length) throws IOException;

    /** Fills what remains of a buffer in the same way. A file does so without the second copy that an array costs. */
    default void read(long offset, ByteBuffer into) throws IOException {
        byte[] bytes = new byte[into.remaining()];
        read(offset, bytes, 0, bytes.length);
        into.put(bytes);
    }
}
