package dev.octavo.model.format.png;

import static java.nio.ByteOrder.BIG_ENDIAN;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Replacement;
import dev.octavo.model.format.tree.Fields;
import dev.octavo.model.format.tree.Finding;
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
import org.jspecify.annotations.Nullable;

/** One pass over a PNG file that lists its chunks and checks them. */
final class PngReader {
    private final Reading reading;
    private final Input input;
    private final Signature signature;
    private final ChunkOrder order;
    private final Animation animation;
    private final Outline.Decoder sound = range -> decode(range, Chunk.Framing.WHOLE, true);
    private final Outline.Decoder unsound = range -> decode(range, Chunk.Framing.WHOLE, false);
    private ImageInfo image = ImageInfo.NONE;
    private @Nullable PixelCheck pixels;

    PngReader(Reading reading) throws IOException {
        this.reading = reading;
        this.input = reading.input();
        this.signature = Signature.of(input);
        this.order = new ChunkOrder(reading);
        this.animation = new Animation(reading);
    }

    Structure read() throws IOException {
        Outline outline = new Outline(input.start());
        signature.check(reading);
        reading.add(outline, signature.range().end(), Role.FRAME, range -> signature.part());
        long count = 0;
        for (ChunkWalk walk = new ChunkWalk(input, reading.progressFrom(input.start())); walk.hasNext(); ) {
            Chunk chunk = walk.next();
            Outline.Decoder decoder = decoder(chunk.framing(), checkFraming(chunk));
            if (chunk.type().isEmpty()) {
                reading.add(outline, chunk.range().end(), Role.UNKNOWN, decoder);
            } else {
                checkContent(chunk);
                reading.add(
                        outline,
                        chunk.range().end(),
                        ChunkTypes.of(chunk.type()).role(),
                        decoder);
                count++;
            }
        }
        if (pixels != null) {
            pixels.finish();
        }
        animation.finish();
        order.finish(image, Range.at(outline.range().end()));
        reading.addTrailingData(outline, "IEND");
        return reading.finish(title(), facts(count), outline);
    }

    /** Returns false if the chunk has a CRC and it is wrong. */
    private boolean checkFraming(Chunk chunk) throws IOException {
        long start = chunk.range().start();
        if (chunk.framing() == Chunk.Framing.UNREADABLE) {
            reading.error(chunk.range(), "These bytes are not a chunk.", "A chunk has four letters after its length.");
        } else if (chunk.type().isEmpty()) {
            reading.cutShort("a chunk", start, start + Chunk.OVERHEAD);
        } else if (!chunk.hasCrc()) {
            reading.cutShort(chunk.type(), start, start + Chunk.OVERHEAD + chunk.statedLength(input));
        } else {
            long crc = chunk.computeCrc(input, reading.progressFrom(start));
            boolean right = crc == chunk.statedCrc(input);
            if (chunk.framing() == Chunk.Framing.WRONG_LENGTH) {
                reportLength(chunk, crc, right);
            } else if (!right) {
                reportCrc(chunk, crc);
            }
            return right;
        }
        return true;
    }

    private void reportCrc(Chunk chunk, long crc) throws IOException {
        // After a text-mode transfer it is the data that is wrong, and a new CRC would only hide that.
        reading.report(Finding.error(
                        chunk.crcField(),
                        "The CRC of " + chunk.type() + " does not match its data.",
                        "Expected " + Fields.hex(crc, 4) + ".")
                .repairedBy(Edit.replace("Repair CRC", chunk.crcField(), Chunk.u32(crc)), !signature.isConverted()));
    }

    private void reportLength(Chunk chunk, long crc, boolean crcAgrees) throws IOException {
        long length = chunk.data(input).length();
        Finding finding = Finding.error(
                chunk.lengthField(),
                "The length of " + chunk.type() + " is wrong.",
                "It says " + Quantities.number(chunk.statedLength(input)) + ", and the data has "
                        + Quantities.bytes(length) + ".");
        List<Replacement> changes = new ArrayList<>(List.of(new Replacement(chunk.lengthField(), Chunk.u32(length))));
        if (!crcAgrees) {
            changes.add(new Replacement(chunk.crcField(), Chunk.u32(crc)));
        }
        Edit repair = new Edit("Repair Length", changes, chunk.lengthField());
        reading.report(length > Integer.MAX_VALUE ? finding : finding.repairedBy(repair, crcAgrees));
    }

    private void checkContent(Chunk chunk) throws IOException {
        image = image.after(chunk, input);
        order.accept(chunk, image);
        animation.accept(chunk, image);
        if (chunk.is("IDAT") && image.header().isValid()) {
            if (pixels == null) {
                pixels = new PixelCheck(reading, "IDAT", "IHDR", image.header(), image.apple());
            }
            pixels.feed(chunk);
        }
        if (chunk.hasCrc()) {
            checkFields(chunk);
        }
    }

    private void checkFields(Chunk chunk) throws IOException {
        Range data = chunk.data(input);
        // Viewers stop at IEND, whatever is in it.
        Severity severity = chunk.isCritical() && !chunk.is("IEND") ? Severity.ERROR : Severity.WARNING;
        Fields.Context context = reading.checking(severity, data.start());
        Fields fields = new Fields(input, data, BIG_ENDIAN, context);
        fields.read(each -> {
            String summary = ChunkTypes.of(chunk.type()).layout().read(each, image);
            if (each.remaining() > 0) {
                context.fault(each.remainder(), chunk.type() + " is longer than its fields.");
            }
            return summary;
        });
        if (!fields.isComplete()) {
            context.fault(chunk.lengthField(), chunk.type() + " is too short for its fields.");
        }
        if (data.length() > Integer.MAX_VALUE) {
            reading.error(chunk.lengthField(), chunk.type() + " is longer than PNG allows.", "The limit is 2 GiB.");
        }
    }

    private Outline.Decoder decoder(Chunk.Framing framing, boolean crcIsRight) {
        if (framing == Chunk.Framing.WHOLE) {
            return crcIsRight ? sound : unsound;
        }
        return range -> decode(range, framing, crcIsRight);
    }

    private Part decode(Range range, Chunk.Framing framing, boolean crcIsRight) throws IOException {
        return ChunkPart.of(input, Chunk.at(input, range, framing), image, crcIsRight);
    }

    private String title() {
        if (image.apple()) {
            return "Apple CgBI PNG image";
        }
        return animation.frames() > 0 ? "Animated PNG image" : "PNG image";
    }

    private List<String> facts(long chunks) {
        List<String> facts = new ArrayList<>();
        if (!image.header().equals(Header.MISSING)) {
            facts.add(Words.dimensions(image.header().width(), image.header().height()));
        }
        if (animation.frames() > 0) {
            facts.add(Quantities.count(animation.frames(), "frame", "frames"));
        }
        facts.add(Quantities.count(chunks, "chunk", "chunks"));
        return facts;
    }
}
