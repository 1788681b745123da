package dev.octavo.model.bytes;

import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** Runs streaming code on data in memory, where no I/O can fail. */
final class InMemory {
    private InMemory() {}

    static Bytestring collect(Producer producer) {
        try {
            return gather(producer);
        } catch (IOException e) {
            throw new AssertionError("Memory cannot fail as a file can", e);
        }
    }

    /** Collects from a producer whose input may be a real stream. */
    static Bytestring gather(Producer producer) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Sink sink = new Sink(out);
        producer.writeTo(sink);
        sink.drain();
        return new Bytestring(out.toByteArray());
    }

    interface Producer {
        void writeTo(Sink sink) throws IOException;
    }
}
