package dev.octavo.model.region;

import dev.octavo.model.bytes.BytestringException;
import dev.octavo.model.bytes.Encoding;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.InputException;
import java.io.IOException;
import java.io.OutputStream;

/** Rewrites text in another encoding. Bad bytes and characters that the target lacks are refused, never replaced. */
public record Transcode(Encoding from, Encoding to) implements Conversion {
    public Transcode {
        if (!to.canEncode()) {
            throw new InputException(to + " can be read but not written");
        }
    }

    @Override
    public String name() {
        return "Transcode";
    }

    @Override
    public void write(Snapshot bytes, Range range, OutputStream out, Progress progress) throws IOException {
        try {
            from.transcode(bytes.slice(range).stream(progress), to, out);
        } catch (BytestringException fault) {
            throw InputException.atOffset(fault.reason(), range.start() + fault.position());
        }
    }
}
