package dev.octavo.model.format.tree;

import dev.octavo.model.document.Progress;
import java.io.IOException;
import java.util.Optional;

/** A kind of file that can be read into a tree of parts. */
public interface Format {
    /** Returns the name that programs see: {@code png}. */
    String id();

    /** Returns whether the bytes are meant to be of this format, however damaged. Reads only a bounded amount. */
    boolean recognizes(Input input) throws IOException;

    /** Reads bytes that it recognizes. Whatever they are, it reports findings and does not throw. */
    Structure read(Reading reading) throws IOException;

    /** Draws the image at most {@code size} pixels a side, if this format can be drawn. */
    default Optional<Preview> preview(Input input, int size, Progress progress) throws IOException {
        return Optional.empty();
    }
}
