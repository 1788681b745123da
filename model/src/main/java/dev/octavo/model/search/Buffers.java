package dev.octavo.model.search;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Lends native buffers, which a file is read into with one copy where an array takes two. They are kept, as many as
 * were ever lent at once, because only a garbage collection would free them.
 */
final class Buffers {
    /** A buffer starts on a multiple of this, as a page of a file does. */
    static final int PAGE = 4096;

    private static final Deque<ByteBuffer> IDLE = new ArrayDeque<>();

    private Buffers() {}

    /** Returns a buffer of at least a capacity. */
    static synchronized ByteBuffer borrow(int capacity) {
        ByteBuffer idle = IDLE.poll();
        return idle != null && idle.capacity() >= capacity
                ? idle
                : ByteBuffer.allocateDirect(capacity + 3 * PAGE).alignedSlice(PAGE);
    }

    static synchronized void giveBack(ByteBuffer buffer) {
        IDLE.push(buffer);
    }
}
