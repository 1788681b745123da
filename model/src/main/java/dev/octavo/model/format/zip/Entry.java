package dev.octavo.model.format.zip;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.octavo.model.document.Range;
import dev.octavo.model.format.tree.Input;
import java.io.IOException;
import java.nio.charset.Charset;

/**
 * A local header or a central directory record. The sizes and the offset are the true ones, from ZIP64 if need be; one
 * too large for any file is negative.
 *
 * @param range the header with its name, extra fields and comment
 * @param offset where the local header is, counted from the start of the archive; 0 in a local header
 */
record Entry(Range range, Range name, int flags, int method, long crc, long storedSize, long size, long offset) {
    static final int LOCAL_SIZE = 30;
    static final int CENTRAL_SIZE = 46;
    static final int STORED = 0;
    static final int DEFLATED = 8;

    private static final long IN_ZIP64 = 0xffffffffL;

    /** Returns where the header that starts at an offset ends, which may be past the input. */
    static long endOf(Input input, long start) throws IOException {
        boolean central = Mark.CENTRAL.isAt(input, start);
        long end = start + (central ? CENTRAL_SIZE : LOCAL_SIZE);
        if (end > input.end()) {
            return end;
        }
        long lengths = start + (central ? 28 : 26);
        return end
                + End.number(input, lengths, 2)
                + End.number(input, lengths + 2, 2)
                + (central ? End.number(input, lengths + 4, 2) : 0);
    }

    /** Reads a header that is wholly in the input. */
    static Entry at(Input input, long start) throws IOException {
        boolean central = Mark.CENTRAL.isAt(input, start);
        long flags = start + (central ? 8 : 6);
        Range name = Range.ofLength(start + (central ? CENTRAL_SIZE : LOCAL_SIZE), End.number(input, flags + 20, 2));
        long[] wide = {
            End.number(input, flags + 16, 4),
            End.number(input, flags + 12, 4),
            central ? End.number(input, start + 42, 4) : 0
        };
        if (wide[0] == IN_ZIP64 || wide[1] == IN_ZIP64 || wide[2] == IN_ZIP64) {
            widen(input, wide, zip64Field(input, Range.ofLength(name.end(), End.number(input, flags + 22, 2))));
        }
        return new Entry(
                new Range(start, endOf(input, start)),
                name,
                (int) End.number(input, flags, 2),
                (int) End.number(input, flags + 2, 2),
                End.number(input, flags + 8, 4),
                wide[1],
                wide[0],
                wide[2]);
    }

    boolean isEncrypted() {
        return (flags & 1) != 0;
    }

    boolean hasDescriptor() {
        return (flags & 8) != 0;
    }

    /** Returns whether the content can be had: it is not encrypted, and stored or deflated. */
    boolean isReadable() {
        return !isEncrypted() && (method == STORED || method == DEFLATED);
    }

    /** Returns the name: as UTF-8 if it is that, as many archivers write it without saying so, and else as on DOS. */
    String name(Input input) throws IOException {
        byte[] bytes = input.bytes(name);
        String text = new String(bytes, UTF_8);
        return text.indexOf(0xfffd) < 0 ? text : new String(bytes, Charset.forName("IBM437"));
    }

    Entry withDescriptor(Input input, Range descriptor) throws IOException {
        int width = descriptor.length() >= 20 ? 8 : 4;
        long sizes = descriptor.end() - 2L * width;
        return new Entry(
                range,
                name,
                flags,
                method,
                End.number(input, sizes - 4, 4),
                End.number(input, sizes, width),
                End.number(input, sizes + width, width),
                offset);
    }

    private static void widen(Input input, long[] values, Range field) throws IOException {
        long at = field.start();
        for (int i = 0; i < values.length; i++) {
            if (values[i] == IN_ZIP64 && at + 8 <= field.end()) {
                values[i] = End.number(input, at, 8);
                at += 8;
            }
        }
    }

    private static Range zip64Field(Input input, Range extra) throws IOException {
        for (long at = extra.start(); at + 4 <= extra.end(); ) {
            Range data = Range.ofLength(at + 4, End.number(input, at + 2, 2));
            if (End.number(input, at, 2) == 1) {
                return data.clampTo(extra);
            }
            at = data.end();
        }
        return Range.at(0);
    }
}
