package dev.octavo.model.bytes;

import java.io.IOException;

/** Runs streaming code on data in memory, where no I/O can fail. */
final class InMemory {
    private InMemory() {}

    static <T> T run(Work<T> work) {
        try {
            return work.run();
        } catch (IOException e) {
            throw new AssertionError("Memory cannot fail as a file can", e);
        }
    }

    static Bytestring collect(Sink.Producer producer) {
        return run(() -> Sink.collect(producer));
    }

    interface Work<T> {
        T run() throws IOException;
    }
}
