package dev.octavo.model.format.jpeg;

import dev.octavo.model.format.tree.Format;
import dev.octavo.model.format.tree.Input;
import dev.octavo.model.format.tree.Reading;
import dev.octavo.model.format.tree.Structure;
import java.io.IOException;

/** The JPEG interchange format. */
public final class Jpeg implements Format {
    @Override
    public String id() {
        return "jpeg";
    }

    @Override
    public boolean recognizes(Input input) throws IOException {
        return input.matches(input.start(), "\377\330\377");
    }

    @Override
    public Structure read(Reading reading) throws IOException {
        return new JpegReader(reading).read();
    }
}
