package dev.octavo.model.format;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.format.gif.Gif;
import dev.octavo.model.format.jpeg.Jpeg;
import dev.octavo.model.format.png.Png;
import dev.octavo.model.format.riff.Riff;
import dev.octavo.model.format.tree.Format;
import dev.octavo.model.format.tree.Input;
import dev.octavo.model.format.tree.Reading;
import dev.octavo.model.format.tree.Structure;
import dev.octavo.model.format.zip.Zip;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The formats that can be read, and the way in to all of them. */
public final class Formats {
    /** ZIP comes last, because an archive may follow any other file. */
    private static final List<Format> ALL = List.of(new Png(), new Gif(), new Jpeg(), new Riff(), new Zip());

    /** The formats in words, for telling the user what can be read. */
    public static final String NAMES = "PNG, GIF, JPEG, RIFF (WAV, WebP, AVI) and ZIP";

    private Formats() {}

    /** Reads the file that starts where the range does, if it is of a known format. */
    public static Optional<Structure> read(Snapshot bytes, Range range, Progress progress) throws IOException {
        Input input = new Input(bytes, range);
        for (Format format : ALL) {
            if (format.recognizes(input)) {
                return Optional.of(format.read(new Reading(format, input, progress)));
            }
        }
        return Optional.empty();
    }
}
