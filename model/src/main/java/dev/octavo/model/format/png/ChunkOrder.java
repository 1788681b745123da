package dev.octavo.model.format.png;

import dev.octavo.model.document.Range;
import dev.octavo.model.format.tree.Reading;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rules for which chunks there must be, how often, and in what order. */
final class ChunkOrder {
    private final Reading reading;

    /** The type field of the first chunk of each known type. */
    private final Map<String, Range> seen = new HashMap<>();

    private String previous = "";

    ChunkOrder(Reading reading) {
        this.reading = reading;
    }

    void accept(Chunk chunk, ImageInfo image) {
        if (ChunkTypes.isKnown(chunk.type())) {
            checkPlace(chunk, ChunkTypes.of(chunk.type()));
            if (chunk.is("PLTE")) {
                checkPalette(chunk, image);
            }
            seen.putIfAbsent(chunk.type(), chunk.typeField());
        } else if (chunk.isCritical()) {
            reading.error(
                    chunk.typeField(), chunk.type() + " is critical, and of no known type.", "Viewers give up here.");
        } else if (Character.isLowerCase(chunk.type().charAt(2))) {
            reading.warning(chunk.typeField(), "The third letter of " + chunk.type() + " must be a capital.", "");
        }
        previous = chunk.type();
    }

    void finish(ImageInfo image, Range end) {
        for (String required : List.of("IHDR", "IDAT", "IEND")) {
            if (!seen.containsKey(required)) {
                reading.error(end, "There is no " + required + " chunk.", "Every PNG file must have one.");
            }
        }
        if (image.header().colourType() == Header.PALETTE && !seen.containsKey("PLTE")) {
            reading.error(seen.getOrDefault("IDAT", end), "There is no PLTE chunk.", "A palette image must have one.");
        }
        if (seen.containsKey("iCCP")) {
            warnAt("sRGB", "sRGB and iCCP should not both be present.");
        }
        if (!seen.containsKey("cICP")) {
            warnAt("mDCV", "mDCV has no meaning without cICP.");
        }
    }

    private void checkPlace(Chunk chunk, ChunkType type) {
        if (seen.containsKey(type.name()) && !type.repeats()) {
            fault(chunk, "There is more than one " + type.name() + " chunk.");
        } else if (chunk.is("IHDR") && !previous.isEmpty() && !previous.equals("CgBI")) {
            fault(chunk, "IHDR must be the first chunk.");
        } else if (chunk.is("CgBI") && !previous.isEmpty()) {
            fault(chunk, "CgBI must be the first chunk.");
        } else if (chunk.is("IDAT") && seen.containsKey("IDAT") && !previous.equals("IDAT")) {
            fault(chunk, "The IDAT chunks must follow one another.");
        } else if (type.place() != ChunkType.Place.ANYWHERE && seen.containsKey("IDAT")) {
            fault(chunk, type.name() + " must come before IDAT.");
        } else if (type.place() == ChunkType.Place.BEFORE_PALETTE && seen.containsKey("PLTE")) {
            fault(chunk, type.name() + " must come before PLTE.");
        }
    }

    private void checkPalette(Chunk chunk, ImageInfo image) {
        if (seen.containsKey("PLTE")) {
            return;
        }
        Header header = image.header();
        if (header.isGrey()) {
            reading.warning(chunk.typeField(), "PLTE is not allowed in a grey image.", "");
        } else if (header.colourType() == Header.PALETTE && header.isValid() && image.colours() > 1 << header.depth()) {
            reading.warning(chunk.typeField(), "PLTE has more colours than the bit depth can index.", "");
        }
        for (String name : seen.keySet()) {
            if (ChunkTypes.of(name).place() == ChunkType.Place.AFTER_PALETTE) {
                warnAt(name, name + " must come after PLTE.");
            }
        }
    }

    private void warnAt(String type, String message) {
        Range place = seen.get(type);
        if (place != null) {
            reading.warning(place, message, "");
        }
    }

    private void fault(Chunk chunk, String message) {
        if (chunk.isCritical()) {
            reading.error(chunk.typeField(), message, "");
        } else {
            reading.warning(chunk.typeField(), message, "Viewers may ignore it.");
        }
    }
}
