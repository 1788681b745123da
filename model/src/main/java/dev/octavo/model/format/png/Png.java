package dev.octavo.model.format.png;

import dev.octavo.model.document.Progress;
import dev.octavo.model.format.tree.Format;
import dev.octavo.model.format.tree.Input;
import dev.octavo.model.format.tree.Preview;
import dev.octavo.model.format.tree.Reading;
import dev.octavo.model.format.tree.Structure;
import java.io.IOException;
import java.util.Optional;

/** The PNG format, with APNG and Apple's CgBI variant. */
public final class Png implements Format {
    @Override
    public String id() {
        return "png";
    }

    @Override
    public boolean recognizes(Input input) throws IOException {
        return input.matches(input.start(), "\211PNG")
                || input.matches(input.start() + 1, "PNG\r\n\032")
                || input.matches(input.start() + 8, "\0\0\0\rIHDR");
    }

    @Override
    public Structure read(Reading reading) throws IOException {
        return new PngReader(reading).read();
    }

    @Override
    public Optional<Preview> preview(Input input, int size, Progress progress) throws IOException {
        return Optional.of(Thumbnail.of(input, size, progress));
    }
}
