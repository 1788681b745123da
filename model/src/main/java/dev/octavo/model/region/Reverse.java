package dev.octavo.model.region;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.io.OutputStream;
import java.util.OptionalLong;

/** Puts the bytes of a range in the opposite order. */
public record Reverse() implements Conversion {
    @Override
    public String name() {
        return "Reverse";
    }

    @Override
    public OptionalLong resultLength(long length) {
        return OptionalLong.of(length);
    }

    @Override
    public void write(Snapshot bytes, Range range, OutputStream out, Progress progress) throws IOException {
        Chunks.backwards(bytes.slice(range), progress, (chunk, length) -> {
            Chunks.reverse(chunk, 0, length);
            out.write(chunk, 0, length);
        });
    }
}
