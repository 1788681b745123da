package dev.octavo.model.region;

import dev.octavo.model.bytes.Bytestring;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.OptionalLong;

/** XORs a range with a key that repeats from the range's start. Doing it twice gives the bytes back. */
public record Xor(Bytestring key) implements Conversion {
    public Xor {
        Fill.checkPattern(key);
    }

    @Override
    public String name() {
        return "XOR";
    }

    @Override
    public OptionalLong resultLength(long length) {
        return OptionalLong.of(length);
    }

    @Override
    public void write(Snapshot bytes, Range range, OutputStream out, Progress progress) throws IOException {
        InputStream keys = Snapshot.repeat(key.toByteArray(), range.length()).stream(Progress.NONE);
        byte[] mask = new byte[Chunks.SIZE];
        Chunks.forwards(bytes.slice(range), progress, (chunk, length) -> {
            keys.readNBytes(mask, 0, length);
            for (int i = 0; i < length; i++) {
                chunk[i] ^= mask[i];
            }
            out.write(chunk, 0, length);
        });
    }
}
