package dev.octavo.model.literal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.document.Spool;
import dev.octavo.model.literal.read.Readings;
import dev.octavo.model.literal.write.Format;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.util.Optional;

/** Makes the text that other programs get from the clipboard, within its limit. */
public final class ClipboardText {
    /** The most characters that are put on the clipboard, or taken from it. */
    public static final int LIMIT = Readings.LONGEST_TEXT;

    private ClipboardText() {}

    /** Returns the bytes in a format, or nothing if the text is too long. Far too many bytes are not even read. */
    public static Optional<String> of(Snapshot bytes, Format format, int width, Progress progress) throws IOException {
        if (bytes.size() > LIMIT) {
            return Optional.empty();
        }
        try (Spool text = new Spool()) {
            format.write(bytes, width, text, (done, total) -> {
                progress.report(done, total);
                if (text.size() > LIMIT) {
                    throw new TooLong();
                }
            });
            return text.size() > LIMIT
                    ? Optional.empty()
                    : Optional.of(new String(text.finish().toByteArray(), US_ASCII));
        } catch (TooLong tooLong) {
            return Optional.empty();
        }
    }

    /** Returns the bytes as UTF-8 text, or nothing if they are too many or a clipboard would not keep them all. */
    public static Optional<String> plain(Snapshot bytes) throws IOException {
        if (bytes.size() > LIMIT) {
            return Optional.empty();
        }
        try (Reader check = new InputStreamReader(bytes.stream(Progress.NONE), UTF_8.newDecoder())) {
            check.transferTo(Writer.nullWriter());
        } catch (CharacterCodingException notUtf8) {
            return Optional.empty();
        }
        return Optional.of(new String(bytes.toByteArray(), UTF_8)).filter(text -> text.indexOf('\0') < 0);
    }

    /** Stops a writer, in the way that cancelling does. */
    private static final class TooLong extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
