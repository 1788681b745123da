package dev.octavo.model.analysis;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Every checksum of some bytes, and their histogram.
 *
 * @param checksums in lower-case hex
 */
public record Summary(Map<Checksum, String> checksums, Histogram histogram) {
    /** Reads the bytes once, and shares the work on each chunk among the cores. */
    public static Summary of(Snapshot bytes, Progress progress) throws IOException {
        Map<Checksum, Checksum.Running> running = new EnumMap<>(Checksum.class);
        for (Checksum each : Checksum.values()) {
            running.put(each, each.start());
        }
        List<Checksum.Running> all = List.copyOf(running.values());
        Histogram histogram = new Histogram();
        bytes.forEachChunk(progress, (chunk, length) -> {
            all.parallelStream().forEach(each -> each.update().accept(chunk, length));
            histogram.add(chunk, length);
        });
        Map<Checksum, String> results = new EnumMap<>(Checksum.class);
        running.forEach((checksum, each) -> results.put(checksum, each.result().get()));
        return new Summary(Collections.unmodifiableMap(results), histogram);
    }

    /**
     * Returns the checksum that a pasted text gives. Case is ignored, as are a {@code 0x}, separators between the digits,
     * and the words that tools like {@code sha256sum} print around it.
     */
    public Optional<Checksum> match(String pasted) {
        String text = pasted.toLowerCase(Locale.ROOT).replace("0x", "");
        String joined = text.replaceAll("[\\s:-]", "");
        List<String> words = Arrays.asList(text.split("[^\\p{Alnum}]+", -1));
        return checksums.entrySet().stream()
                .filter(each -> joined.equals(each.getValue()) || words.contains(each.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
