package dev.octavo.model.region;

import dev.octavo.model.document.Piece;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.RepeatSource;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.ByteSet;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;

/**
 * Looks through a snapshot for the bytes of a set: the library's index, span and break at any size. Of a repeated
 * pattern, such as padding, it reads one round.
 */
final class SetScan {
    private static final int WINDOW = 64 * 1024;

    private final Snapshot bytes;
    private final ByteSet set;
    private final int window;

    SetScan(Snapshot bytes, ByteSet set) {
        this(bytes, set, WINDOW);
    }

    SetScan(Snapshot bytes, ByteSet set, int window) {
        this.bytes = bytes;
        this.set = set;
        this.window = window;
    }

    /** Returns the offset of the first byte in the range that is in the set. */
    OptionalLong first(Range range, Progress progress) throws IOException {
        byte[] chunk = new byte[window];
        long offset = range.start();
        for (Piece piece : bytes.slice(range).pieces()) {
            long telling = tellingLength(piece);
            for (long done = 0; done < telling; done += window) {
                progress.report(offset + done - range.start(), range.length());
                int length = (int) Math.min(window, telling - done);
                bytes.read(offset + done, chunk, 0, length);
                int index = firstIn(chunk, length);
                if (index >= 0) {
                    return OptionalLong.of(offset + done + index);
                }
            }
            offset += piece.length();
        }
        return OptionalLong.empty();
    }

    /** Returns the offset of the last byte in the range that is in the set. It reads backwards. */
    OptionalLong last(Range range, Progress progress) throws IOException {
        byte[] chunk = new byte[window];
        long end = range.end();
        List<Piece> pieces = bytes.slice(range).pieces();
        for (int i = pieces.size() - 1; i >= 0; i--) {
            long telling = tellingLength(pieces.get(i));
            for (long done = 0; done < telling; done += window) {
                progress.report(range.end() - end + done, range.length());
                int length = (int) Math.min(window, telling - done);
                bytes.read(end - done - length, chunk, 0, length);
                int index = lastIn(chunk, length);
                if (index >= 0) {
                    return OptionalLong.of(end - done - length + index);
                }
            }
            end -= pieces.get(i).length();
        }
        return OptionalLong.empty();
    }

    /** Returns the longest start of the range that has only bytes of the set. */
    Range leadingRun(Range range, Progress progress) throws IOException {
        return new Range(range.start(), others().first(range, progress).orElse(range.end()));
    }

    /** Returns the longest end of the range that has only bytes of the set. */
    Range trailingRun(Range range, Progress progress) throws IOException {
        return new Range(others().last(range, progress).orElse(range.start() - 1) + 1, range.end());
    }

    private SetScan others() {
        return new SetScan(bytes, set.negate(), window);
    }

    /** Returns how many bytes, from either end, show every value that the piece has. */
    private static long tellingLength(Piece piece) {
        return piece.source() instanceof RepeatSource repeat
                ? Math.min(piece.length(), repeat.pattern().length)
                : piece.length();
    }

    private int firstIn(byte[] chunk, int length) {
        for (int i = 0; i < length; i++) {
            if (set.test(chunk[i])) {
                return i;
            }
        }
        return -1;
    }

    private int lastIn(byte[] chunk, int length) {
        for (int i = length - 1; i >= 0; i--) {
            if (set.test(chunk[i])) {
                return i;
            }
        }
        return -1;
    }
}
