package dev.octavo.model.format.zip;

import dev.octavo.model.format.tree.Format;
import dev.octavo.model.format.tree.Input;
import dev.octavo.model.format.tree.Reading;
import dev.octavo.model.format.tree.Structure;
import java.io.IOException;

/** The ZIP format, with ZIP64. */
public final class Zip implements Format {
    @Override
    public String id() {
        return "zip";
    }

    @Override
    public boolean recognizes(Input input) throws IOException {
        return Mark.LOCAL.isAt(input, input.start())
                || Mark.END.isAt(input, input.start())
                || End.findLast(input).isPresent();
    }

    @Override
    public Structure read(Reading reading) throws IOException {
        return new ZipReader(reading).read();
    }
}
