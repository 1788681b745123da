package dev.octavo.model.format.riff;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.format.tree.Fields;
import dev.octavo.model.format.tree.Input;
import dev.octavo.model.format.tree.Outline;
import dev.octavo.model.format.tree.Part;
import dev.octavo.model.format.tree.Reading;
import dev.octavo.model.format.tree.Role;
import dev.octavo.model.format.tree.Severity;
import dev.octavo.model.format.tree.Structure;
import dev.octavo.model.format.tree.Trait;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One pass over a RIFF file. Its header is listed beside its chunks, so that each of those gets a tint. */
final class RiffReader {
    private static final int MAX_DEPTH = 256;
    private static final int HEADER_SIZE = 12;

    private static final Outline.Decoder UNREADABLE =
            range -> Part.opaque("Unreadable", range).explained("not a chunk");

    private static final Map<String, String> TITLES =
            Map.of("WAVE", "WAV audio", "WEBP", "WebP image", "AVI ", "AVI video");

    /** The chunks that a form needs, each with those that may take its place. */
    private static final Map<String, List<List<String>>> REQUIRED = Map.of(
            "WAVE", List.of(List.of("fmt "), List.of("data", "wavl")),
            "WEBP", List.of(List.of("VP8 ", "VP8L", "ANMF")),
            "AVI ", List.of(List.of("hdrl"), List.of("movi")));

    private final Reading reading;
    private final Input input;
    private final ByteOrder order;
    private final Map<Long, Outline> lists = new HashMap<>();
    private final List<List<String>> lacking = new ArrayList<>();
    private final List<String> facts = new ArrayList<>();
    private final Outline.Decoder header = this::header;
    private final Outline.Decoder chunk = range -> chunk(range, false);
    private final Outline.Decoder info = range -> chunk(range, true);
    private long chunks;

    RiffReader(Reading reading, ByteOrder order) {
        this.reading = reading;
        this.input = reading.input();
        this.order = order;
    }

    Structure read() throws IOException {
        Outline outline = new Outline(input.start());
        String form = input.has(input.start(), HEADER_SIZE) ? input.latin1(input.start() + 8, 4) : "";
        lacking.addAll(REQUIRED.getOrDefault(form, List.of()));
        do {
            readForm(outline, outline.range().end());
            // An AVI file of more than a gigabyte goes on in further forms.
        } while (input.matches(outline.range().end(), "RIFF")
                && input.matches(outline.range().end() + 8, "AVIX"));
        for (List<String> ids : lacking) {
            reading.error(
                    Range.at(outline.range().end()), "There is no " + ids.get(0).strip() + " chunk.", "");
        }
        reading.addTrailingData(outline, "the end that the RIFF header gives");
        facts.add(Quantities.count(chunks, "chunk", "chunks"));
        return reading.finish(TITLES.getOrDefault(form, "RIFF file"), facts, outline);
    }

    private void readForm(Outline outline, long start) throws IOException {
        reading.add(outline, Math.min(start + HEADER_SIZE, input.end()), Role.FRAME, header);
        if (!input.has(start, HEADER_SIZE)) {
            reading.cutShort("the RIFF header", start, start + HEADER_SIZE);
            return;
        }
        long size = input.number(start + 4, 4, order);
        boolean fits = size >= 4 && input.has(start + 8, size);
        if (!fits) {
            reading.error(
                    Range.ofLength(start + 4, 4),
                    "The RIFF size does not fit the file.",
                    "It says " + Quantities.number(size) + ", and " + Quantities.number(input.end() - start - 8)
                            + " bytes follow.");
        }
        readChunks(outline, fits ? start + 8 + size : input.end(), false, 1);
    }

    private void readChunks(Outline outline, long limit, boolean isInfo, int depth) throws IOException {
        for (long at = outline.range().end(); at < limit; at = outline.range().end()) {
            if (limit - at < 8 || !input.latin1(at, 4).chars().allMatch(c -> c >= ' ' && c <= '~')) {
                reading.error(new Range(at, limit), "These bytes are not a chunk.", "");
                reading.add(outline, limit, Role.UNKNOWN, UNREADABLE);
            } else {
                readChunk(outline, at, limit, isInfo, depth);
            }
        }
    }

    private void readChunk(Outline outline, long start, long limit, boolean isInfo, int depth) throws IOException {
        chunks++;
        String id = input.latin1(start, 4);
        long size = input.number(start + 4, 4, order);
        long end = start + 8 + size;
        if (end > limit && limit == input.end()) {
            reading.cutShort(id.strip(), start, end);
        } else if (end > limit) {
            reading.error(Range.ofLength(start + 4, 4), id.strip() + " is larger than what holds it.", "");
        }
        Range data = new Range(start + 8, Math.min(end, limit));
        boolean isList = id.equals("LIST") && data.length() >= 4;
        String kind = isList ? input.latin1(data.start(), 4) : id;
        lacking.removeIf(ids -> ids.contains(kind));
        Range whole = new Range(start, Math.min(end + size % 2, limit));
        reading.add(outline, whole.end(), isInfo ? Role.TEXT : RiffChunks.role(kind), isInfo ? info : chunk);
        if (isList || id.equals("ANMF")) {
            readList(start, new Range(data.clamp(data.start() + (isList ? 4 : 16)), data.end()), kind, depth);
        } else if (end <= limit && RiffChunks.role(id) != Role.UNKNOWN) {
            check(id, whole);
        }
    }

    private void readList(long start, Range content, String kind, int depth) throws IOException {
        if (depth >= MAX_DEPTH) {
            reading.warning(Range.ofLength(start, 4), "Lists nested more than 256 deep are not read.", "");
            return;
        }
        Outline inner = new Outline(content.start());
        if (reading.hasRoom() && !content.isEmpty()) {
            lists.put(start, inner);
        }
        readChunks(inner, content.end(), kind.equals("INFO"), depth + 1);
    }

    private void check(String id, Range range) throws IOException {
        Severity severity = RiffChunks.role(id) == Role.TEXT ? Severity.WARNING : Severity.ERROR;
        Fields.Context context = reading.checking(severity, range.start());
        Fields fields = new Fields(input, range, order, context);
        String summary = fields.read(each -> RiffChunks.read(each, false));
        if (!fields.isComplete()) {
            context.fault(Range.ofLength(range.start() + 4, 4), id.strip() + " is too short for its fields.");
        } else if (facts.isEmpty()
                && Set.of("fmt ", "avih", "VP8X", "VP8 ", "VP8L").contains(id)) {
            facts.add(summary);
        }
    }

    private Part header(Range range) throws IOException {
        return Fields.part(input.latin1(range.start(), 4), input, range, order, RiffChunks::header)
                .explained("names the form and gives its size");
    }

    private Part chunk(Range range, boolean isInfo) throws IOException {
        String id = input.latin1(range.start(), 4);
        Outline inner = lists.get(range.start());
        Range own =
                inner == null ? range : new Range(range.start(), inner.range().start());
        Part part = Fields.part(id.strip(), input, own, order, fields -> RiffChunks.read(fields, isInfo))
                .explained(isInfo ? "a fact about the file" : RiffChunks.purpose(id));
        if (inner != null) {
            return new Part(part.name(), range, part.value(), new JoinedParts(part.parts(), inner), part.traits());
        }
        long size = input.number(range.start() + 4, 4, order);
        Snapshot data =
                input.snapshot().slice(Range.ofLength(range.start() + 8, size).clampTo(range));
        return part.with(new Trait.Payload(progress -> data));
    }
}
