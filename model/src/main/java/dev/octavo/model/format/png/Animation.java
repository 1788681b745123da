package dev.octavo.model.format.png;

import static java.nio.ByteOrder.BIG_ENDIAN;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.format.tree.Fields;
import dev.octavo.model.format.tree.Input;
import dev.octavo.model.format.tree.Reading;
import dev.octavo.model.format.tree.Words;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The fields of the APNG chunks, and the rules that tie them together. */
final class Animation {
    private static final int FRAME_CONTROL_SIZE = 26;

    private final Reading reading;
    private final Input input;
    private @Nullable Range statedFrames;
    private @Nullable Chunk frameWithoutData;
    private @Nullable PixelCheck frame;
    private long frames;
    private long nextNumber;
    private boolean pixelsSeen;

    Animation(Reading reading) {
        this.reading = reading;
        this.input = reading.input();
    }

    static String control(Fields fields, ImageInfo image) throws IOException {
        long count = fields.number("Frames", 4);
        fields.check(count > 0, "An animation must have a frame.");
        long plays = fields.number("Plays", 4, value -> value == 0 ? "0 (for ever)" : Long.toString(value));
        return Quantities.count(count, "frame", "frames") + ", "
                + (plays == 0 ? "looping" : Quantities.count(plays, "play", "plays"));
    }

    static String frameControl(Fields fields, ImageInfo image) throws IOException {
        fields.number("Sequence", 4);
        String size = Words.dimensions(ImageChunks.side(fields, "Width"), ImageChunks.side(fields, "Height"));
        String place = fields.number("X", 4) + ", " + fields.number("Y", 4);
        long numerator = fields.number("Delay", 2);
        long denominator = fields.number("Delay divisor", 2);
        fields.choice("Dispose", "none", "background", "previous");
        fields.choice("Blend", "source", "over");
        return size + " at " + place + " for " + numerator * 1000 / (denominator == 0 ? 100 : denominator) + " ms";
    }

    static String frameData(Fields fields, ImageInfo image) throws IOException {
        fields.number("Sequence", 4);
        return ImageChunks.pixels(fields, image);
    }

    /** Returns how many frames there are; none unless acTL makes the image an animation. */
    long frames() {
        return statedFrames == null ? 0 : frames;
    }

    void accept(Chunk chunk, ImageInfo image) throws IOException {
        Range data = chunk.data(input);
        if (chunk.is("acTL") && statedFrames == null && data.length() >= 4) {
            statedFrames = Range.ofLength(data.start(), 4);
        } else if (chunk.is("fcTL")) {
            endFrame();
            checkNumber(chunk, data);
            frames++;
            frameWithoutData = chunk;
            if (data.length() >= FRAME_CONTROL_SIZE) {
                startFrame(data, image);
            }
        } else if (chunk.is("IDAT") && !pixelsSeen) {
            pixelsSeen = true;
            frameWithoutData = null;
        } else if (chunk.is("fdAT")) {
            checkNumber(chunk, data);
            frameWithoutData = null;
            if (frame != null) {
                frame.feed(chunk);
            } else {
                reading.error(chunk.typeField(), "fdAT belongs to no frame.", "It must follow IDAT and a valid fcTL.");
            }
        }
    }

    void finish() throws IOException {
        endFrame();
        if (statedFrames != null && u32(statedFrames.start()) != frames) {
            reading.error(
                    statedFrames,
                    "acTL has the wrong number of frames.",
                    "It says " + u32(statedFrames.start()) + ", and the file has " + frames + ".");
        }
    }

    private void startFrame(Range data, ImageInfo image) throws IOException {
        Header whole = image.header();
        Range region = Range.ofLength(data.start() + 4, 16);
        Header size = whole.resized(u32(region.start()), u32(region.start() + 4));
        if (u32(region.start() + 8) + size.width() > whole.width()
                || u32(region.start() + 12) + size.height() > whole.height()) {
            reading.error(region, "The frame reaches outside the image.", "");
        } else if (!pixelsSeen && !size.equals(whole)) {
            reading.error(region, "A frame before IDAT must cover the whole image.", "");
        }
        if (pixelsSeen && size.isValid()) {
            frame = new PixelCheck(reading, "fdAT", "fcTL", size, image.apple());
        }
    }

    private void endFrame() {
        if (frameWithoutData != null) {
            reading.error(frameWithoutData.typeField(), "The frame has no data.", "");
        }
        if (frame != null) {
            frame.finish();
            frame = null;
        }
    }

    private void checkNumber(Chunk chunk, Range data) throws IOException {
        if (statedFrames == null && nextNumber == 0) {
            reading.warning(chunk.typeField(), "There is no acTL before the frames.", "Viewers show a still image.");
        }
        if (data.length() >= 4) {
            long number = u32(data.start());
            if (number != nextNumber) {
                reading.error(
                        Range.ofLength(data.start(), 4),
                        "The sequence number of " + chunk.type() + " is out of order.",
                        "It is " + number + " and should be " + nextNumber + ".");
            }
            nextNumber = number + 1;
        }
    }

    private long u32(long offset) throws IOException {
        return input.number(offset, 4, BIG_ENDIAN);
    }
}
