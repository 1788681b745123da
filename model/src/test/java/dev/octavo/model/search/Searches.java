package dev.octavo.model.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** What the search tests share. Their bytes are written as Latin-1 text. */
final class Searches {
    private Searches() {}

    static List<Range> all(Search search) throws IOException {
        List<Range> found = new ArrayList<>();
        search.forEach(Progress.NONE, (start, end) -> found.add(new Range(start, end)));
        return found;
    }

    static byte[] bytes(String text) {
        return text.getBytes(ISO_8859_1);
    }

    static Snapshot snapshot(String text) {
        return Snapshot.of(bytes(text));
    }

    static String text(Snapshot bytes) throws IOException {
        return new String(bytes.toByteArray(), ISO_8859_1);
    }

    static String randomText(Random random, String alphabet, int length) {
        StringBuilder text = new StringBuilder();
        random.ints(length, 0, alphabet.length()).forEach(each -> text.append(alphabet.charAt(each)));
        return text.toString();
    }

    static Range randomRange(Random random, long size) {
        return Range.between(random.nextLong(size + 1), random.nextLong(size + 1));
    }
}
