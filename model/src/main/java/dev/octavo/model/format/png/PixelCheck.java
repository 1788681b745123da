package dev.octavo.model.format.png;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.format.tree.Inflation;
import dev.octavo.model.format.tree.Reading;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that the data of an image or a frame inflates to the rows that its header implies. */
final class PixelCheck {
    private static final int LAST_FILTER = 4;

    private final Reading reading;
    private final String type;
    private final String headerType;
    private final Header header;
    private final List<Header.Pass> passes;
    private final Inflation inflation;
    private @Nullable Range latest;
    private int pass;
    private long row;
    private long untilFilter;
    private int badFilter;

    /** The header must be valid. */
    PixelCheck(Reading reading, String type, String headerType, Header header, boolean bare) {
        this.reading = reading;
        this.type = type;
        this.headerType = headerType;
        this.header = header;
        this.passes = header.passes();
        this.inflation = new Inflation(bare, header.inflatedSize(), this::checkFilters);
    }

    void feed(Chunk chunk) throws IOException {
        if (!inflation.isDamaged() && badFilter == 0) {
            latest = chunk.typeField();
        }
        Range data = chunk.pixelData(reading.input());
        inflation.feed(reading.input(), data, reading.progressFrom(data.start()));
    }

    /** Reports the first thing that was wrong, at the chunk where it showed. */
    void finish() {
        try (inflation) {
            if (latest != null) {
                report(latest, header.inflatedSize());
            }
        }
    }

    private void report(Range place, long expected) {
        String implied = headerType + " implies " + Quantities.bytes(expected);
        if (inflation.isDamaged()) {
            reading.error(place, "The pixels in " + type + " cannot be inflated.", inflation.fault());
        } else if (badFilter != 0) {
            reading.error(
                    place, "A row in " + type + " has an unknown filter.", "It is " + badFilter + "; 4 is the last.");
        } else if (inflation.size() < expected) {
            String detail = implied + ", and there are " + Quantities.number(inflation.size()) + ".";
            reading.error(place, type + " inflates to too few bytes.", detail);
        } else if (inflation.isOverLimit()) {
            reading.warning(place, type + " inflates to too many bytes.", implied + ".");
        } else if (!inflation.isFinished()) {
            reading.warning(place, "The zlib stream in " + type + " has all the pixels, but no end.", "");
        } else if (inflation.unused() > 0) {
            String detail = "Viewers ignore " + Quantities.bytes(inflation.unused()) + ".";
            reading.warning(place, type + " goes on after the end of its zlib stream.", detail);
        }
    }

    private void checkFilters(byte[] bytes, int length) {
        while (untilFilter < length) {
            int filter = bytes[(int) untilFilter] & 0xff;
            if (filter > LAST_FILTER && badFilter == 0) {
                badFilter = filter;
            }
            untilFilter += header.rowBytes(passes.get(pass).columns()) + 1;
            if (++row == passes.get(pass).rows()) {
                pass++;
                row = 0;
            }
        }
        untilFilter -= length;
    }
}
