package dev.octavo.model.format.zip;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.format.tree.Input;
import dev.octavo.model.format.tree.Outline;
import dev.octavo.model.format.tree.Part;
import dev.octavo.model.format.tree.Reading;
import dev.octavo.model.format.tree.Role;
import dev.octavo.model.format.tree.Words;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The central directory, checked against the end record and the local headers. */
final class Directory {
    private final Reading reading;
    private final Input input;
    private final Outline records;
    private long count;

    Directory(Reading reading, long start) {
        this.reading = reading;
        this.input = reading.input();
        this.records = new Outline(start);
    }

    /** Returns where the first entry that the directory lists is, or the directory itself if that is earlier. */
    static long firstEntry(Reading reading, End end) throws IOException {
        Input input = reading.input();
        long start = end.start() - end.size();
        long first = start;
        for (long at = start; Mark.CENTRAL.isAt(input, at) && Entry.endOf(input, at) <= input.end(); ) {
            reading.progressFrom(at).report(0, 1);
            Entry record = Entry.at(input, at);
            long local = start - end.offset() + record.offset();
            if (local < first && Mark.LOCAL.isAt(input, local)) {
                first = local;
            }
            at = record.range().end();
        }
        return first;
    }

    /** Lists and checks the records, and returns where they end, which may be past the input. */
    long read(long localEntries) throws IOException {
        long start = records.range().start();
        long end = start;
        Outline.Decoder decoder = range -> ZipParts.central(input, range);
        while (Mark.CENTRAL.isAt(input, end)) {
            end = Entry.endOf(input, end);
            reading.add(records, Math.min(end, input.end()), Role.TABLE, decoder);
            count++;
        }
        boolean signed = Mark.SIGNATURE.isAt(input, end) && input.has(end, 6);
        Optional<End> stated = End.at(input, signed ? end + 6 + End.number(input, end + 4, 2) : end);
        if (stated.isPresent()) {
            checkEnd(stated.get(), localEntries);
            checkRecords(start - stated.get().offset());
        } else if (input.has(end, End.SIZE)) {
            reading.error(Range.at(end), "No end record follows the central directory.", "");
        }
        return end;
    }

    Part part() {
        return new Part(
                        "Central directory",
                        records.range(),
                        Quantities.count(count, "entry", "entries"),
                        records,
                        List.of())
                .explained("the list of entries that readers go by");
    }

    private void checkEnd(End end, long localEntries) {
        Range place = Range.ofLength(end.start(), End.SIZE);
        // Archivers without ZIP64 let the count wrap around.
        if (end.entries() != count && end.entries() != (count & 0xffff)) {
            reading.error(place, "The end record has the wrong number of entries.", disagreement(end.entries(), count));
        }
        long size = end.start() - records.range().start();
        if (end.size() != size) {
            reading.error(
                    place, "The end record has the wrong size for the directory.", disagreement(end.size(), size));
        }
        if (localEntries > count) {
            String detail = "The archive has " + localEntries + ", and the directory lists " + count + ".";
            reading.warning(Range.at(records.range().start()), "Some entries are not in the directory.", detail);
        }
    }

    private void checkRecords(long base) throws IOException {
        for (long at = records.range().start(); at < records.range().end(); ) {
            reading.progressFrom(at).report(0, 1);
            Entry record = Entry.at(input, at);
            long local = base + record.offset();
            if (!Mark.LOCAL.isAt(input, local) || Entry.endOf(input, local) > input.end()) {
                reading.error(
                        Range.ofLength(at + 42, 4), "A directory record points to no local header.", naming(record));
            } else if (!agree(record, Entry.at(input, local))) {
                reading.error(record.range(), "A directory record disagrees with its local header.", naming(record));
            }
            at = record.range().end();
        }
    }

    private boolean agree(Entry record, Entry local) throws IOException {
        boolean sameContent = record.crc() == local.crc()
                && record.size() == local.size()
                && record.storedSize() == local.storedSize();
        return record.method() == local.method()
                && (sameContent || local.hasDescriptor())
                && record.name().length() == local.name().length()
                && Arrays.equals(input.bytes(record.name()), input.bytes(local.name()));
    }

    private String naming(Entry record) throws IOException {
        return "It is that of " + Words.brief(record.name(input)) + ".";
    }

    private static String disagreement(long stated, long actual) {
        return "It says " + Long.toUnsignedString(stated) + " and should say " + actual + ".";
    }
}
