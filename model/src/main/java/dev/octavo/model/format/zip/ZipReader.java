package dev.octavo.model.format.zip;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.format.tree.Input;
import dev.octavo.model.format.tree.Outline;
import dev.octavo.model.format.tree.Part;
import dev.octavo.model.format.tree.Reading;
import dev.octavo.model.format.tree.Role;
import dev.octavo.model.format.tree.Structure;
import dev.octavo.model.format.tree.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One pass over a ZIP archive, from the front, so that one that has lost its directory still shows its entries. */
final class ZipReader {
    /** A search that fails has read the rest of the file, so a hostile one must not get many. */
    private static final int MAX_FAILED_SEARCHES = 8;

    private static final int LONGEST_UNMARKED_DESCRIPTOR = 20;

    private final Reading reading;
    private final Input input;
    private final Outline outline;
    private final ContentCheck contents;
    private final Outline.Decoder gap;
    private final Outline.Decoder closing;
    private final Map<Long, Outline.Decoder> entryDecoders = new HashMap<>();
    private @Nullable Map<Long, Long> storedSizes;
    private boolean hasDirectory;
    private long entries;
    private int failedSearches;
    private boolean isJar;

    ZipReader(Reading reading) {
        this.reading = reading;
        this.input = reading.input();
        this.outline = new Outline(input.start());
        this.gap = range -> ZipParts.gap(input, range);
        this.closing = range -> ZipParts.closing(input, range);
        this.contents = new ContentCheck(reading);
    }

    Structure read() throws IOException {
        long first = firstRecord();
        if (first > input.start()) {
            reading.add(
                    outline,
                    first,
                    Role.UNKNOWN,
                    range -> Part.opaque("Leading data", range).explained("comes before the archive, and is ignored"));
        }
        boolean ended = false;
        while (!ended && position() < input.end()) {
            ended = Mark.END.isAt(input, position());
            readRecord(position());
        }
        if (!ended) {
            reading.missing("an end of central directory record");
        }
        reading.addTrailingData(outline, "the archive");
        List<String> facts = new ArrayList<>(List.of(Quantities.count(entries, "entry", "entries")));
        contents.shortfall().ifPresent(facts::add);
        return reading.finish(isJar ? "JAR archive" : "ZIP archive", facts, outline);
    }

    /** Leading data, such as the program of a self-extracting archive, may hold marks that start no record. */
    private long firstRecord() throws IOException {
        if (!Mark.LOCAL.isAt(input, input.start()) && !Mark.END.isAt(input, input.start())) {
            Optional<End> end = End.findLast(input);
            if (end.isPresent()
                    && input.has(end.get().start() - end.get().size(), end.get().size())) {
                return Directory.firstEntry(reading, end.get());
            }
        }
        return reading.find(input.start(), (at, word) -> Mark.startsRecord(word));
    }

    private void readRecord(long start) throws IOException {
        if (Mark.LOCAL.isAt(input, start)) {
            readEntry(start);
        } else if (Mark.CENTRAL.isAt(input, start) && !hasDirectory) {
            hasDirectory = true;
            Directory directory = new Directory(reading, start);
            add("the central directory", directory.read(entries), Role.TABLE, range -> directory.part());
        } else if (Mark.END.isAt(input, start)) {
            checkEmptyDirectory(start);
            add("the end record", endOf(start, End.SIZE, 20, 2), Role.FRAME, closing);
        } else if (Mark.END64.isAt(input, start)) {
            add("the ZIP64 end record", endOf(start, 12, 4, 4), Role.HEADER, closing);
        } else if (Mark.LOCATOR.isAt(input, start)) {
            add("the ZIP64 locator", start + End.LOCATOR_SIZE, Role.DISPLAY, closing);
        } else if (Mark.SIGNATURE.isAt(input, start)) {
            add("the signature", endOf(start, 6, 4, 2), Role.TEXT, closing);
        } else {
            long next = nextRecord(start + 1);
            if (!input.matches(next - ZipParts.APK_MAGIC.length(), ZipParts.APK_MAGIC)) {
                reading.warning(new Range(start, next), "These bytes belong to no entry.", "");
            }
            reading.add(outline, next, Role.UNKNOWN, gap);
        }
    }

    private void readEntry(long start) throws IOException {
        entries++;
        long dataStart = Entry.endOf(input, start);
        if (dataStart > input.end()) {
            add("a local header", dataStart, Role.DATA, entry(0));
            return;
        }
        Entry entry = Entry.at(input, start);
        isJar |= entry.name().length() == 20 && input.matches(entry.name().start(), "META-INF/MANIFEST.MF");
        Optional<Range> descriptor = entry.hasDescriptor() ? descriptorOf(entry) : Optional.empty();
        if (descriptor.isPresent()) {
            contents.check(entry.withDescriptor(input, descriptor.get()), descriptor.get());
            reading.add(
                    outline,
                    descriptor.get().end(),
                    Role.DATA,
                    entry(descriptor.get().length()));
        } else if (!entry.hasDescriptor() && input.has(dataStart, entry.storedSize())) {
            contents.check(entry, Range.ofLength(start + 14, 4));
            reading.add(outline, dataStart + entry.storedSize(), Role.DATA, entry(0));
        } else {
            reading.error(
                    entry.range(),
                    entry.hasDescriptor()
                            ? "An entry has lost its data descriptor."
                            : "An entry runs past the end of the file.",
                    "It is " + Words.brief(entry.name(input)) + ".");
            reading.add(outline, nextRecord(dataStart), Role.DATA, entry(0));
        }
    }

    /** Looks where the directory says that the data ends, and only then through the data. */
    private Optional<Range> descriptorOf(Entry entry) throws IOException {
        if (storedSizes == null) {
            storedSizes = StoredSizes.read(reading);
        }
        long dataStart = entry.range().end();
        Long size = storedSizes.get(entry.range().start());
        if (size != null && input.has(dataStart, size)) {
            long dataEnd = dataStart + size;
            long mark =
                    reading.find(dataEnd, (at, word) -> endsData(word) || at == dataEnd + LONGEST_UNMARKED_DESCRIPTOR);
            Optional<Range> stated = descriptorNear(mark, dataStart).filter(found -> found.start() == dataEnd);
            if (stated.isPresent()) {
                return stated;
            }
        }
        return findDescriptor(dataStart);
    }

    private static boolean endsData(int word) {
        return Mark.startsRecord(word) || Mark.DESCRIPTOR.is(word);
    }

    /** Finds a descriptor by the size it states, which must be its own distance from the start of the data. */
    private Optional<Range> findDescriptor(long dataStart) throws IOException {
        long from = dataStart;
        while (failedSearches < MAX_FAILED_SEARCHES) {
            long next = reading.find(from, (at, word) -> endsData(word));
            Optional<Range> found = descriptorNear(next, dataStart);
            if (found.isPresent()) {
                return found;
            }
            if (next == input.end()) {
                failedSearches++;
                break;
            }
            from = next + 1;
        }
        return Optional.empty();
    }

    /** A descriptor starts with its mark, or has none and ends at the next record. Its sizes are of 4 bytes or of 8. */
    private Optional<Range> descriptorNear(long mark, long dataStart) throws IOException {
        boolean marked = Mark.DESCRIPTOR.isAt(input, mark);
        Optional<Range> found = Optional.empty();
        for (int width : new int[] {8, 4}) {
            long length = (marked ? 8 : 4) + 2L * width;
            long start = marked ? mark : mark - length;
            if (start >= dataStart
                    && input.has(start, length)
                    && End.number(input, start + length - 2L * width, width) == start - dataStart) {
                found = Optional.of(Range.ofLength(start, length));
                if (input.matches(start + length, "PK")) {
                    break;
                }
            }
        }
        return found;
    }

    private void checkEmptyDirectory(long start) throws IOException {
        Optional<End> end = End.at(input, start);
        if (!hasDirectory && end.isPresent() && (entries > 0 || end.get().entries() > 0)) {
            reading.error(Range.ofLength(start, End.SIZE), "The central directory is missing.", "");
        }
    }

    private long nextRecord(long from) throws IOException {
        return reading.find(from, (at, word) -> Mark.startsRecord(word));
    }

    /** Returns the end of a record that has a fixed part, in which a field gives the length of the rest. */
    private long endOf(long start, int fixed, int field, int fieldSize) throws IOException {
        return start + fixed + (input.has(start, fixed) ? End.number(input, start + field, fieldSize) : 0);
    }

    private void add(String what, long end, Role role, Outline.Decoder decoder) {
        if (end > input.end()) {
            reading.cutShort(what, position(), end);
        }
        reading.add(outline, Math.min(end, input.end()), role, decoder);
    }

    private Outline.Decoder entry(long descriptorSize) {
        return entryDecoders.computeIfAbsent(descriptorSize, size -> range -> ZipParts.entry(input, range, size));
    }

    private long position() {
        return outline.range().end();
    }
}
