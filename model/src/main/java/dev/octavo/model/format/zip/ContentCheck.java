package dev.octavo.model.format.zip;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.format.tree.Fields;
import dev.octavo.model.format.tree.Inflation;
import dev.octavo.model.format.tree.Input;
import dev.octavo.model.format.tree.Reading;
import dev.octavo.model.format.tree.Words;
import java.io.IOException;
import java.util.Optional;
import java.util.zip.CRC32;

/** Checks entries against their CRCs and sizes, up to a total that keeps a large archive quick to read. */
final class ContentCheck {
    private static final long BUDGET = 256L << 20;

    private final Reading reading;
    private long left = BUDGET;
    private long unchecked;

    ContentCheck(Reading reading) {
        this.reading = reading;
    }

    /** The entry's data must be wholly in the input. */
    void check(Entry entry, Range crcPlace) throws IOException {
        long cost = Math.max(entry.size(), entry.storedSize());
        if (!entry.isReadable() || entry.size() < 0 || cost > left) {
            unchecked++;
            return;
        }
        left -= cost;
        Input input = reading.input();
        Range data = Range.ofLength(entry.range().end(), entry.storedSize());
        CRC32 crc = new CRC32();
        Optional<String> fault = digest(entry, data, (bytes, length) -> crc.update(bytes, 0, length));
        if (fault.isPresent()) {
            reading.error(entry.range(), "An entry is damaged.", Words.brief(entry.name(input)) + ": " + fault.get());
        } else if (crc.getValue() != entry.crc()) {
            reading.error(
                    crcPlace,
                    "The CRC of an entry does not match its data.",
                    "Expected " + Fields.hex(crc.getValue(), 4) + " for " + Words.brief(entry.name(input)) + ".");
        }
    }

    /** Returns, for the summary, how many entries were not checked, if any. */
    Optional<String> shortfall() {
        return unchecked == 0
                ? Optional.empty()
                : Optional.of(Quantities.count(unchecked, "CRC", "CRCs") + " not checked");
    }

    private Optional<String> digest(Entry entry, Range data, Snapshot.ChunkConsumer consumer) throws IOException {
        Progress progress = reading.progressFrom(data.start());
        Optional<String> wrongSize = Optional.of("Its size is not " + Quantities.bytes(entry.size()) + ", as stated.");
        if (entry.method() == Entry.STORED || data.isEmpty()) {
            reading.input().forEachChunk(data, progress, consumer);
            return data.length() == entry.size() ? Optional.empty() : wrongSize;
        }
        try (Inflation inflation = new Inflation(true, entry.size(), consumer)) {
            inflation.feed(reading.input(), data, progress);
            if (inflation.isFinished()) {
                return inflation.size() == entry.size() ? Optional.empty() : wrongSize;
            }
            return inflation.isOverLimit() ? wrongSize : Optional.of(inflation.fault());
        }
    }
}
