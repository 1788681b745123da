package dev.octavo.model.format.png;

import dev.octavo.model.format.tree.Input;
import java.io.IOException;

/**
 * What the early chunks say that the later ones depend on.
 *
 * @param colours the size of the palette, or 0
 * @param apple whether there is a CgBI chunk: then the pixels are bare deflate, in BGR order, with alpha multiplied in
 */
record ImageInfo(Header header, int colours, boolean apple) {
    static final ImageInfo NONE = new ImageInfo(Header.MISSING, 0, false);
    static final int MAX_COLOURS = 256;

    /** Returns what is known after one more chunk. Of repeated chunks the first counts. */
    ImageInfo after(Chunk chunk, Input input) throws IOException {
        if (chunk.is("IHDR") && header.equals(Header.MISSING)) {
            return new ImageInfo(Header.of(input, chunk.data(input)), colours, apple);
        }
        if (chunk.is("PLTE") && colours == 0) {
            return new ImageInfo(
                    header, (int) Math.min(MAX_COLOURS, chunk.data(input).length() / 3), apple);
        }
        return chunk.is("CgBI") && header.equals(Header.MISSING) ? new ImageInfo(header, colours, true) : this;
    }
}
