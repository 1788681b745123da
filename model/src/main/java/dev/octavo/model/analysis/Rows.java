package dev.octavo.model.analysis;

import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Function;
import java.util.function.Predicate;

/** An immutable list of results that may be too long for memory. Any thread may read it. */
public final class Rows<T> {
    private final Snapshot bytes;
    private final int rowBytes;
    private final Function<ByteBuffer, T> reader;

    Rows(Snapshot bytes, int rowBytes, Function<ByteBuffer, T> reader) {
        this.bytes = bytes;
        this.rowBytes = rowBytes;
        this.reader = reader;
    }

    public long size() {
        return bytes.size() / rowBytes;
    }

    public T get(long index) throws IOException {
        return reader.apply(ByteBuffer.wrap(bytes.read(Range.ofLength(index * rowBytes, rowBytes))));
    }

    /** Returns how many rows pass a test that all the earlier rows pass and all the later fail, by bisection. */
    public long countWhile(Predicate<T> test) throws IOException {
        long low = 0;
        long high = size();
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (test.test(get(middle))) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
