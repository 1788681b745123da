package dev.octavo.model.literal.write;

import java.io.IOException;
import java.io.OutputStream;

/** Gathers short runs of text into large writes. Unlike a BufferedOutputStream it takes no lock for each. */
final class TextBuffer {
    private final OutputStream out;
    private final byte[] buffer = new byte[32 * 1024];
    private int used;

    TextBuffer(OutputStream out) {
        this.out = out;
    }

    void put(byte[] text) throws IOException {
        put(text, 0, text.length);
    }

    void put(byte[] text, int from, int length) throws IOException {
        if (length > buffer.length - used) {
            drain();
        }
        if (length > buffer.length) {
            out.write(text, from, length);
        } else {
            System.arraycopy(text, from, buffer, used, length);
            used += length;
        }
    }

    void drain() throws IOException {
        out.write(buffer, 0, used);
        used = 0;
    }
}
