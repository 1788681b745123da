package dev.octavo.model.format.gif;

import dev.octavo.model.format.tree.Format;
import dev.octavo.model.format.tree.Input;
import dev.octavo.model.format.tree.Reading;
import dev.octavo.model.format.tree.Structure;
import java.io.IOException;

/** The GIF format. */
public final class Gif implements Format {
    @Override
    public String id() {
        return "gif";
    }

    @Override
    public boolean recognizes(Input input) throws IOException {
        return input.matches(input.start(), "GIF87a") || input.matches(input.start(), "GIF89a");
    }

    @Override
    public Structure read(Reading reading) throws IOException {
        return new GifReader(reading).read();
    }
}
