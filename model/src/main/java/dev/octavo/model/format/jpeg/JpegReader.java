package dev.octavo.model.format.jpeg;

import static java.nio.ByteOrder.BIG_ENDIAN;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.format.tree.Fields;
import dev.octavo.model.format.tree.Input;
import dev.octavo.model.format.tree.Outline;
import dev.octavo.model.format.tree.Part;
import dev.octavo.model.format.tree.Reading;
import dev.octavo.model.format.tree.Role;
import dev.octavo.model.format.tree.Severity;
import dev.octavo.model.format.tree.Structure;
import dev.octavo.model.format.tree.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** One pass over a JPEG file that lists its segments and checks them. */
final class JpegReader {
    private static final Outline.Decoder SCAN_DATA =
            range -> Part.opaque("Scan data", range).explained("the compressed pixels");
    private static final Outline.Decoder PADDING =
            range -> Part.opaque("Padding", range).explained("fill bytes before a marker");
    private static final Outline.Decoder STRAY =
            range -> Part.opaque("Unreadable", range).explained("not a segment");

    private final Reading reading;
    private final Input input;
    private final Outline outline;
    private final List<String> facts = new ArrayList<>();
    private final Outline.Decoder segment = this::decode;
    private long segments;
    private boolean hasFrame;
    private boolean hasScan;

    JpegReader(Reading reading) {
        this.reading = reading;
        this.input = reading.input();
        this.outline = new Outline(input.start());
    }

    Structure read() throws IOException {
        boolean ended = false;
        while (!ended && skipToMarker()) {
            Marker marker = new Marker(input.u8(position() + 1));
            readSegment(marker, position());
            ended = marker.code() == Marker.END;
        }
        if (!ended) {
            reading.missing("an EOI marker");
        } else if (!hasScan) {
            reading.error(Range.ofLength(position() - 2, 2), "The image has no scan.", "");
        }
        reading.addTrailingData(outline, "EOI");
        facts.add(Quantities.count(segments, "segment", "segments"));
        return reading.finish("JPEG image", facts, outline);
    }

    /** Lists whatever comes before the next marker, and returns whether there is one. */
    private boolean skipToMarker() throws IOException {
        long start = position();
        long next = reading.find(start, (at, word) -> Marker.startsWith(word));
        if (next > start) {
            boolean padding = reading.find(start, (at, word) -> at == next || word >>> 24 != 0xff) == next;
            if (!padding) {
                reading.warning(new Range(start, next), "These bytes belong to no segment.", "");
            }
            reading.add(outline, next, Role.UNKNOWN, padding ? PADDING : STRAY);
        }
        return next < input.end();
    }

    private void readSegment(Marker marker, long start) throws IOException {
        segments++;
        long end = marker.standsAlone() ? start + 2 : endOf(marker, start);
        reading.add(outline, Math.min(end, input.end()), marker.role(), segment);
        if (end > input.end()) {
            reading.cutShort(marker.name(), start, end);
            return;
        }
        check(marker, new Range(start, end));
        if (marker.isFrame() && !hasFrame && end - start >= 9) {
            hasFrame = true;
            facts.add(Words.dimensions(u16(start + 7), u16(start + 5)));
        } else if (marker.code() == Marker.SCAN) {
            readScan(start, end);
        }
    }

    private long endOf(Marker marker, long start) throws IOException {
        long length = input.has(start, 4) ? u16(start + 2) : 2;
        if (length < 2) {
            reading.error(Range.ofLength(start + 2, 2), "The length of " + marker.name() + " is less than 2.", "");
        }
        return start + 2 + Math.max(2, length);
    }

    private void check(Marker marker, Range range) throws IOException {
        Severity severity = marker.role() == Role.TEXT ? Severity.WARNING : Severity.ERROR;
        Fields.Context context = reading.checking(severity, range.start());
        Fields fields = new Fields(input, range, BIG_ENDIAN, context);
        fields.read(each -> Segments.read(marker, each));
        if (!fields.isComplete()) {
            context.fault(Range.ofLength(range.start() + 2, 2), marker.name() + " is too short for its fields.");
        }
    }

    private void readScan(long start, long dataStart) throws IOException {
        if (!hasFrame) {
            reading.error(Range.ofLength(start, 2), "No frame header comes before this scan.", "");
        }
        hasScan = true;
        long end = reading.find(
                dataStart, (at, word) -> Marker.startsWith(word) && !new Marker(word >> 16 & 0xff).isRestart());
        if (end > dataStart) {
            reading.add(outline, end, Role.DATA, SCAN_DATA);
        }
    }

    private Part decode(Range range) throws IOException {
        Marker marker = new Marker(input.u8(range.start() + 1));
        return Fields.part(marker.name(), input, range, BIG_ENDIAN, fields -> Segments.read(marker, fields))
                .explained(marker.purpose());
    }

    private long position() {
        return outline.range().end();
    }

    private long u16(long offset) throws IOException {
        return input.number(offset, 2, BIG_ENDIAN);
    }
}
