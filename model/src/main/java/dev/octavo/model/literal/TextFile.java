package dev.octavo.model.literal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.document.Spool;
import dev.octavo.model.literal.read.LiteralException;
import dev.octavo.model.literal.read.Reading;
import dev.octavo.model.literal.read.Readings;
import dev.octavo.model.literal.read.Syntax;
import dev.octavo.model.literal.text.ByteOrderMark;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/**
 * A file of text that stands for bytes. It is UTF-8 unless a byte order mark or the zeros of UTF-16 say otherwise. What
 * is not valid becomes U+FFFD, which every reader refuses outside a comment.
 */
public final class TextFile {
    /** Up to this size a file is read whole, which also finds a literal within a declaration. */
    private static final int SMALL = 1 << 20;

    private final Snapshot bytes;
    private final Charset charset;

    public TextFile(Snapshot file) throws IOException {
        Optional<ByteOrderMark> mark = ByteOrderMark.of(file);
        bytes = file.slice(mark.map(ByteOrderMark::length).orElse(0), file.size());
        charset = mark.isPresent() ? mark.get().charset() : unmarkedCharset(file);
    }

    /** Returns the plausible readings, as {@link Readings#detect} does. */
    public List<Reading> detect(Progress progress) throws IOException, LiteralException {
        return Readings.detect(whole(), progress);
    }

    /** Returns the bytes, which are all read before any is handed out. */
    public Snapshot read(Syntax syntax, Progress progress) throws IOException, LiteralException {
        if (bytes.size() <= SMALL
                || !syntax.streams(new String(bytes.slice(0, SMALL).toByteArray(), charset))) {
            return syntax.read(whole(), progress).bytes();
        }
        try (Spool out = new Spool()) {
            syntax.stream(reader(progress), out);
            return out.finish();
        }
    }

    /** Returns the reason of a fault in this text, after its line and column. */
    public String describe(LiteralException fault) throws IOException {
        return fault.describe(reader(Progress.NONE));
    }

    private String whole() throws IOException, LiteralException {
        if (bytes.size() > Readings.LONGEST_TEXT) {
            throw new LiteralException(
                    "The text is longer than " + Quantities.size(Readings.LONGEST_TEXT)
                            + ", which only --from u8, u8-list, hex and base64 can read",
                    LiteralException.NOWHERE);
        }
        return new String(bytes.toByteArray(), charset);
    }

    private Reader reader(Progress progress) {
        return new InputStreamReader(new BufferedInputStream(bytes.stream(progress), 1 << 18), charset);
    }

    private static Charset unmarkedCharset(Snapshot file) throws IOException {
        if (file.size() < 2 || file.size() % 2 != 0 || (file.byteAt(0) == 0) == (file.byteAt(1) == 0)) {
            return UTF_8;
        }
        return file.byteAt(0) == 0 ? UTF_16BE : UTF_16LE;
    }
}
