package dev.octavo.model.format.riff;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.octavo.model.format.tree.Format;
import dev.octavo.model.format.tree.Input;
import dev.octavo.model.format.tree.Reading;
import dev.octavo.model.format.tree.Structure;
import java.io.IOException;

/** RIFF containers, little-endian and big-endian (RIFX). */
public final class Riff implements Format {
    @Override
    public String id() {
        return "riff";
    }

    @Override
    public boolean recognizes(Input input) throws IOException {
        return input.matches(input.start(), "RIFF") || input.matches(input.start(), "RIFX");
    }

    @Override
    public Structure read(Reading reading) throws IOException {
        return new RiffReader(
                        reading, reading.input().matches(reading.input().start(), "RIFF") ? LITTLE_ENDIAN : BIG_ENDIAN)
                .read();
    }
}
