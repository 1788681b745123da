package dev.octavo.model.format.zip;

import dev.octavo.model.format.tree.Input;
import dev.octavo.model.format.tree.Reading;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What the central directory says of the entries whose local headers leave their sizes open. It may be wrong. */
final class StoredSizes {
    /** The end of a smaller entry is found as quickly by looking for it. */
    private static final int LEAST_KEPT = 1024;

    private static final int MOST_KEPT = 200_000;

    private StoredSizes() {}

    /** Returns the sizes by the offsets of the local headers. */
    static Map<Long, Long> read(Reading reading) throws IOException {
        Input input = reading.input();
        Map<Long, Long> sizes = new HashMap<>();
        Optional<End> end = End.findLast(input);
        if (end.isEmpty()) {
            return sizes;
        }
        long start = end.get().start() - end.get().size();
        for (long at = start;
                sizes.size() < MOST_KEPT && Mark.CENTRAL.isAt(input, at) && Entry.endOf(input, at) <= input.end(); ) {
            reading.progressFrom(input.start()).report(0, 1);
            Entry record = Entry.at(input, at);
            if (record.hasDescriptor() && record.storedSize() >= LEAST_KEPT) {
                sizes.put(start - end.get().offset() + record.offset(), record.storedSize());
            }
            at = record.range().end();
        }
        return sizes;
    }
}
