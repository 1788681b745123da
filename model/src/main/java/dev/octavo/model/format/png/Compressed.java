package dev.octavo.model.format.png;

import dev.octavo.model.document.Range;
import dev.octavo.model.format.tree.Fields;
import dev.octavo.model.format.tree.Inflation;
import dev.octavo.model.format.tree.Input;
import dev.octavo.model.format.tree.Part;
import dev.octavo.model.format.tree.Trait;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.DeflaterOutputStream;

/** The zlib stream that ends a text or profile chunk. While the file is checked all of it is inflated, later its start. */
final class Compressed {
    private static final int MAX_INFLATED = 16 << 20;

    private final ByteArrayOutputStream start = new ByteArrayOutputStream();
    private boolean whole;
    private String fault = "";

    private Compressed() {}

    /** Inflates what is left of the fields, without moving on. */
    static Compressed of(Fields fields) throws IOException {
        Compressed stream = new Compressed();
        boolean checking = fields.context().isChecking();
        // Deflate can spend any number of bytes on no output, so showing must bound its input too.
        long length = checking ? fields.remaining() : Math.min(fields.remaining(), 2L * Fields.MAX_TEXT);
        try (Inflation inflation = new Inflation(false, checking ? MAX_INFLATED : Fields.MAX_TEXT, stream::keep)) {
            inflation.feed(
                    fields.input(),
                    Range.ofLength(fields.position(), length),
                    fields.context().progress());
            stream.whole = inflation.isFinished();
            if (inflation.isOverLimit()) {
                stream.fault = "The data inflates to more than the limit of 16 MiB, so the rest is not checked."
                        + " Open it in a tab to see it all.";
            } else if (!stream.whole) {
                stream.fault = "The compressed data is damaged. " + inflation.fault();
            }
        }
        return stream;
    }

    static byte[] deflate(byte[] bytes) {
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(deflated)) {
            out.write(bytes);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return deflated.toByteArray();
    }

    byte[] start() {
        return start.toByteArray();
    }

    boolean isWhole() {
        return whole;
    }

    /** Makes the stream the next field. */
    void addTo(Fields fields, String name, String value) {
        Range range = fields.take(fields.remaining());
        Input input = fields.input();
        fields.add(Part.leaf(name, range, value)
                .with(new Trait.Payload(
                        progress -> Inflation.extract(false, zlib -> zlib.feed(input, range, progress)))));
        fields.check(fault.isEmpty(), fault);
    }

    private void keep(byte[] bytes, int length) {
        start.write(bytes, 0, Math.min(length, Fields.MAX_TEXT - start.size()));
    }
}
