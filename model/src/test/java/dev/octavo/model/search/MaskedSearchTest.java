package dev.octavo.model.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds patterns of fixed length against trying every offset. */
class MaskedSearchTest {
    private static final byte[] ALPHABET = {0x00, 0x01, (byte) 0x80, (byte) 0xff, 0x41, 0x61};
    private static final byte[] MASKS = {(byte) 0xff, 0x00, 0x0f, (byte) 0xf0, (byte) 0xdf};

    private final Random random = new Random(5);

    @Test
    void tinyWindowsFindWhatTryingEveryOffsetFinds() throws IOException {
        for (int round = 0; round < 1500; round++) {
            check(random.nextInt(80), 1 + random.nextInt(5), 1 + random.nextInt(12));
        }
    }

    @Test
    void longRepetitivePatternsAreFoundAcrossStrips() throws IOException {
        for (int round = 0; round < 120; round++) {
            check(random.nextInt(30_000), 1 + random.nextInt(round % 2 == 0 ? 6 : 150), 1 + random.nextInt(30_000));
        }
    }

    @Test
    void patternsPlantedInRandomBytesAreFoundAtEveryPhase() throws IOException {
        for (int round = 0; round < 300; round++) {
            byte[] data = new byte[3000];
            byte[] values = new byte[7 + random.nextInt(round % 4 == 0 ? 200 : 12)];
            random.nextBytes(data);
            random.nextBytes(values);
            byte[] masks = new byte[values.length];
            Arrays.fill(masks, (byte) 0xff);
            masks[random.nextInt(masks.length)] = MASKS[random.nextInt(MASKS.length)];
            for (int copies = 0; copies < 20; copies++) {
                int at = random.nextInt(data.length - values.length + 1);
                for (int i = 0; i < values.length; i++) {
                    data[at + i] = (byte) ((values[i] & masks[i]) | (data[at + i] & ~masks[i]));
                }
            }
            check(data, values, masks, 1 + random.nextInt(4000));
        }
    }

    private void check(int size, int length, int window) throws IOException {
        int rarity = 1 + random.nextInt(2 * length);
        byte[] masks = new byte[length];
        int maskKinds = random.nextBoolean() ? 1 : MASKS.length;
        for (int i = 0; i < length; i++) {
            masks[i] = MASKS[random.nextInt(maskKinds)];
        }
        check(mostlyZeros(size, rarity), mostlyZeros(length, rarity), masks, window);
    }

    private void check(byte[] data, byte[] values, byte[] masks, int window) throws IOException {
        int size = data.length;
        int length = values.length;
        Range scope = random.nextBoolean()
                ? new Range(0, size)
                : Range.between(random.nextInt(size + 1), random.nextInt(size + 1));
        List<Range> everywhere = IntStream.rangeClosed((int) scope.start(), (int) scope.end() - length)
                .filter(at -> IntStream.range(0, length).allMatch(i -> ((data[at + i] ^ values[i]) & masks[i]) == 0))
                .mapToObj(at -> Range.ofLength(at, length))
                .toList();
        Search search = new Search(new MaskedFinder(new MaskedBytes(values, masks)), Snapshot.of(data), scope, window);
        long offset = random.nextInt(size + 1);

        assertThat(Searches.all(search)).isEqualTo(withoutOverlap(everywhere));
        assertThat(search.count(Progress.NONE))
                .isEqualTo(withoutOverlap(everywhere).size());
        assertThat(search.first(new Range(offset, Long.MAX_VALUE), Progress.NONE))
                .isEqualTo(everywhere.stream()
                        .filter(each -> each.start() >= offset)
                        .findFirst());
        assertThat(search.previous(offset, Progress.NONE))
                .isEqualTo(
                        everywhere.stream().filter(each -> each.end() <= offset).reduce((a, b) -> b));
    }

    private byte[] mostlyZeros(int length, int rarity) {
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = random.nextInt(rarity) == 0 ? ALPHABET[random.nextInt(ALPHABET.length)] : 0;
        }
        return bytes;
    }

    private static List<Range> withoutOverlap(List<Range> matches) {
        List<Range> kept = new ArrayList<>();
        for (Range match : matches) {
            if (kept.isEmpty() || !kept.get(kept.size() - 1).overlaps(match)) {
                kept.add(match);
            }
        }
        return kept;
    }
}
