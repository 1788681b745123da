package dev.octavo.model.region;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.octavo.model.bytes.BytestringException;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.InputException;
import dev.octavo.model.literal.read.LiteralException;
import dev.octavo.model.literal.read.Syntax;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;

/** Replaces text by the bytes that it spells. Hex is read as a paste is, so it may have spaces and line breaks. */
public record Decode(Armor armor) implements Conversion {
    @Override
    public String name() {
        return "Decode " + armor.label();
    }

    @Override
    public void write(Snapshot bytes, Range range, OutputStream out, Progress progress) throws IOException {
        InputStream text = bytes.slice(range).stream(progress);
        try {
            if (armor == Armor.HEX) {
                // One character a byte, so that a fault's position is its offset.
                Syntax.HEX.stream(new InputStreamReader(new BufferedInputStream(text, Chunks.SIZE), ISO_8859_1), out);
            } else {
                armor.codec().decode(text, out);
            }
        } catch (LiteralException fault) {
            throw InputException.atOffset(fault.reason(), range.start() + fault.position());
        } catch (BytestringException fault) {
            throw InputException.atOffset(fault.reason(), range.start() + fault.position());
        }
    }
}
