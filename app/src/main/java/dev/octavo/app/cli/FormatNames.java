package dev.octavo.app.cli;

import dev.octavo.model.literal.write.Format;
import dev.octavo.model.literal.write.Formats;
import java.util.Iterator;

/** The values of FORMAT, for the help and for messages. */
final class FormatNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return Formats.ALL.stream().map(Format::id).iterator();
    }

    static Format format(String option, String name) {
        return Formats.byId(name)
                .orElseThrow(() -> new Trouble(option + ": no format is called '" + name + "'; use one of "
                        + String.join(", ", new FormatNames())));
    }
}
