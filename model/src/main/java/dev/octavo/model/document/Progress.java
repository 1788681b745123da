package dev.octavo.model.document;

import java.util.concurrent.CancellationException;

/**
 * Where long work reports, and learns that it should stop. Work is never cancelled by interruption, which would close
 * the file channel for every reader.
 */
@FunctionalInterface
public interface Progress {
    Progress NONE = (done, total) -> {};

    /**
     * Notes that {@code done} of {@code total} units are finished. Any thread may call it, and it is cheap enough to
     * call for every chunk.
     *
     * @throws CancellationException if the work is no longer wanted
     */
    void report(long done, long total);

    /** Returns a progress for a step that began {@code before} units into work of {@code whole} units. */
    default Progress within(long before, long whole) {
        return (done, total) -> report(before + done, whole);
    }
}
