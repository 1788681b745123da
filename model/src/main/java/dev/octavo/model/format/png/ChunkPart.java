package dev.octavo.model.format.png;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Replacement;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.format.tree.Fields;
import dev.octavo.model.format.tree.Inflation;
import dev.octavo.model.format.tree.Input;
import dev.octavo.model.format.tree.Part;
import dev.octavo.model.format.tree.Parts;
import dev.octavo.model.format.tree.Trait;
import dev.octavo.model.input.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Makes the part that shows a chunk. */
final class ChunkPart {
    private ChunkPart() {}

    static Part of(Input input, Chunk chunk, ImageInfo image, boolean crcIsRight) throws IOException {
        Trait removable = new Trait.Removable(Edit.replace("Delete Chunk", chunk.range(), Snapshot.EMPTY));
        if (chunk.type().isEmpty()) {
            return Part.opaque("Unreadable", chunk.range())
                    .explained("not a chunk")
                    .with(removable);
        }
        ChunkType type = ChunkTypes.of(chunk.type());
        Fields.Context context = new Editing(input, chunk);
        Fields fields = new Fields(input, chunk.data(input), BIG_ENDIAN, context);
        String summary = fields.read(each -> type.layout().read(each, image));

        List<Part> parts = new ArrayList<>();
        parts.add(Part.leaf("Length", chunk.lengthField(), Long.toString(chunk.statedLength(input))));
        parts.add(Part.leaf("Type", chunk.typeField(), "#u8\"" + chunk.type() + "\"")
                .with(new Trait.Editable(
                        chunk.type(),
                        "Four letters",
                        false,
                        ChunkPart::encodeType,
                        context.rewriter(chunk.typeField()))));
        parts.addAll(fields.parts());
        if (chunk.hasCrc()) {
            String crc = Fields.hex(chunk.statedCrc(input), 4);
            parts.add(Part.leaf("CRC", chunk.crcField(), crcIsRight ? crc : crc + " (wrong)"));
        }
        List<Trait> traits =
                new ArrayList<>(List.of(type.explanation(), removable, payload(input, chunk, image, parts)));
        for (Part field : parts) {
            field.trait(Trait.Swatches.class).ifPresent(traits::add);
            field.trait(Trait.Editable.class).filter(Trait.Editable::prose).ifPresent(traits::add);
        }
        return new Part(chunk.type(), chunk.range(), summary, Parts.of(parts), traits);
    }

    private static Trait.Payload payload(Input input, Chunk chunk, ImageInfo image, List<Part> fields)
            throws IOException {
        if (chunk.is("IDAT") || chunk.is("fdAT")) {
            return new Trait.Payload(
                    progress -> Inflation.extract(image.apple(), zlib -> feed(input, chunk, zlib, progress)));
        }
        Snapshot data = input.snapshot().slice(chunk.data(input));
        return fields.stream()
                .flatMap(field -> field.trait(Trait.Payload.class).stream())
                .findFirst()
                .orElse(new Trait.Payload(progress -> data));
    }

    /** Feeds the stream that a chunk is a piece of: that of all IDATs, or of the fdATs of one frame. */
    private static void feed(Input input, Chunk piece, Inflation inflation, Progress progress) throws IOException {
        long from = piece.is("fdAT") ? frameStart(input, piece, progress) : 0;
        for (ChunkWalk walk = new ChunkWalk(input, progress); walk.hasNext() && !inflation.isFinished(); ) {
            Chunk chunk = walk.next();
            if (chunk.is(piece.type()) && chunk.range().start() >= from) {
                inflation.feed(input, chunk.pixelData(input), walk.progressIn(chunk));
            }
        }
    }

    private static long frameStart(Input input, Chunk piece, Progress progress) throws IOException {
        long start = 0;
        ChunkWalk walk = new ChunkWalk(input, progress);
        for (Chunk chunk = walk.next(); !chunk.equals(piece); chunk = walk.next()) {
            if (chunk.is("fcTL")) {
                start = chunk.range().start();
            }
        }
        return start;
    }

    private static byte[] encodeType(String typed) {
        if (!Chunk.isType(typed)) {
            throw new InputException("A chunk type is four letters from A to Z, large or small.");
        }
        return typed.getBytes(US_ASCII);
    }

    /** Changes a field, and has the length and the CRC follow. */
    private record Editing(Input input, Chunk chunk) implements Fields.Context {
        @Override
        public Trait.Rewriter rewriter(Range field) {
            return (bytes, progress) -> {
                Edit edit = Edit.replace("Edit " + chunk.type(), field, bytes);
                return chunk.hasCrc() ? withLengthAndCrc(edit, field, bytes, progress) : edit;
            };
        }

        private Edit withLengthAndCrc(Edit edit, Range field, Snapshot bytes, Progress progress) throws IOException {
            long start = chunk.typeField().start();
            Snapshot body =
                    input.snapshot().slice(start, chunk.crcField().start()).replace(field.shift(-start), bytes);
            List<Replacement> changes = new ArrayList<>();
            if (body.size() - 4 != chunk.statedLength(input)) {
                changes.add(new Replacement(chunk.lengthField(), Chunk.u32(body.size() - 4)));
            }
            changes.add(new Replacement(field, bytes));
            changes.add(new Replacement(chunk.crcField(), Chunk.crcOf(body, progress)));
            return new Edit(edit.name(), changes, edit.selection());
        }
    }
}
