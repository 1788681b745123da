package dev.octavo.model.format.tree;

import java.nio.IntBuffer;

/** A small picture of an image, or the reason that there is none. */
public sealed interface Preview {
    /**
     * As much of the image as could be decoded.
     *
     * @param pixels ARGB, not premultiplied, row by row
     * @param flaw why some of the image is missing; empty if none is
     */
    record Picture(int width, int height, IntBuffer pixels, String flaw) implements Preview {}

    record None(String reason) implements Preview {}
}
