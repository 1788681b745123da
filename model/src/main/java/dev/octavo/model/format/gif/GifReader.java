package dev.octavo.model.format.gif;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.format.tree.Fields;
import dev.octavo.model.format.tree.Input;
import dev.octavo.model.format.tree.Outline;
import dev.octavo.model.format.tree.Reading;
import dev.octavo.model.format.tree.Severity;
import dev.octavo.model.format.tree.Structure;
import dev.octavo.model.format.tree.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One pass over a GIF file that lists its blocks and checks them. */
final class GifReader {
    private static final int SIGNATURE_SIZE = 6;
    private static final int SCREEN_SIZE = 7;
    private static final int DESCRIPTOR_SIZE = 10;

    private final Reading reading;
    private final Input input;
    private final Outline outline;
    private final List<String> facts = new ArrayList<>();
    private final Map<Block, Outline.Decoder> decoders = new EnumMap<>(Block.class);
    private long images;

    GifReader(Reading reading) {
        this.reading = reading;
        this.input = reading.input();
        this.outline = new Outline(input.start());
    }

    Structure read() throws IOException {
        long screen = input.start() + SIGNATURE_SIZE;
        add(Block.SIGNATURE, screen);
        if (add(Block.SCREEN, screen + SCREEN_SIZE)) {
            facts.add(Words.dimensions(u16(screen), u16(screen + 2)));
            int colours = Block.tableSize(input.u8(screen + 4));
            if (colours == 0 || add(Block.COLOUR_TABLE, position() + 3L * colours)) {
                readBlocks(screen, colours > 0);
            }
        }
        facts.add(Quantities.count(images, "frame", "frames"));
        return reading.finish("GIF " + input.latin1(input.start() + 3, 3) + " image", facts, outline);
    }

    private void readBlocks(long screen, boolean hasTable) throws IOException {
        while (position() < input.end()) {
            long start = position();
            Block block = Block.at(input, start);
            if (block == Block.UNREADABLE) {
                reading.error(
                        Range.ofLength(start, 1), "No block starts with this byte.", "It should be 21, 2C or 3B.");
            }
            if (!add(block, endOf(block, start)) || block == Block.UNREADABLE) {
                return;
            }
            if (block == Block.IMAGE) {
                checkImage(start, screen, hasTable);
            } else if (block == Block.TRAILER) {
                if (images == 0) {
                    reading.error(Range.ofLength(start, 1), "The file has no image.", "");
                }
                reading.addTrailingData(outline, "the trailer");
                return;
            }
        }
        if (images == 0) {
            reading.missing("an image");
        } else {
            reading.warning(Range.at(input.end()), "The file ends without a trailer.", "Frames may be missing.");
        }
    }

    private long endOf(Block block, long start) throws IOException {
        return switch (block) {
            case TRAILER -> start + 1;
            case UNREADABLE -> input.end();
            case IMAGE -> {
                int colours = input.has(start, DESCRIPTOR_SIZE) ? Block.tableSize(input.u8(start + 9)) : 0;
                yield endOfSubBlocks(start + DESCRIPTOR_SIZE + 3L * colours + 1);
            }
            default -> endOfSubBlocks(start + 2);
        };
    }

    private long endOfSubBlocks(long start) throws IOException {
        Progress progress = reading.progressFrom(start);
        long at = start;
        while (at < input.end() && input.u8(at) != 0) {
            progress.report(at - start, input.end() - start);
            at += input.u8(at) + 1;
        }
        return at + 1;
    }

    private void checkImage(long start, long screen, boolean hasTable) throws IOException {
        images++;
        if (u16(start + 1) + u16(start + 5) > u16(screen) || u16(start + 3) + u16(start + 7) > u16(screen + 2)) {
            reading.warning(Range.ofLength(start + 1, 8), "The image reaches outside the screen.", "");
        }
        if (!hasTable && Block.tableSize(input.u8(start + 9)) == 0) {
            reading.warning(Range.ofLength(start + 9, 1), "The image has no colour table, local or global.", "");
        }
    }

    /** Returns false if the file ends before the block does. */
    private boolean add(Block block, long end) throws IOException {
        long start = position();
        boolean whole = end <= input.end();
        if (whole) {
            Severity severity = block == Block.IMAGE ? Severity.ERROR : Severity.WARNING;
            new Fields(input, new Range(start, end), LITTLE_ENDIAN, reading.checking(severity, start))
                    .read(block::read);
        } else {
            reading.cutShort("the " + block.title().toLowerCase(Locale.ROOT), start, end);
        }
        if (start < input.end()) {
            reading.add(
                    outline, Math.min(end, input.end()), block.role(), decoders.computeIfAbsent(block, this::decoder));
        }
        return whole;
    }

    private Outline.Decoder decoder(Block block) {
        return range -> Fields.part(block.title(), input, range, LITTLE_ENDIAN, block::read)
                .explained(block.purpose());
    }

    private long position() {
        return outline.range().end();
    }

    private long u16(long offset) throws IOException {
        return input.number(offset, 2, LITTLE_ENDIAN);
    }
}
