package dev.octavo.model.region;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.OptionalLong;

/** Reverses each word of {@code width} bytes, which turns little-endian numbers into big-endian ones and back. */
public record SwapOrder(int width) implements Conversion {
    public static final List<Integer> WIDTHS = List.of(2, 4, 8, 16);

    public SwapOrder {
        if (!WIDTHS.contains(width)) {
            throw new IllegalArgumentException("Not a word's width: " + width);
        }
    }

    @Override
    public String name() {
        return "Swap Byte Order";
    }

    @Override
    public OptionalLong resultLength(long length) {
        return OptionalLong.of(length);
    }

    @Override
    public void write(Snapshot bytes, Range range, OutputStream out, Progress progress) throws IOException {
        if (range.length() % width != 0) {
            throw new InputException("Words of " + width + " bytes leave " + Quantities.bytes(range.length() % width)
                    + " over: select a multiple of " + width + ", or pad to one");
        }
        Chunks.forwards(bytes.slice(range), progress, (chunk, length) -> {
            for (int word = 0; word < length; word += width) {
                Chunks.reverse(chunk, word, word + width);
            }
            out.write(chunk, 0, length);
        });
    }
}
