package dev.octavo.model.analysis.diff;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.octavo.model.document.CountingSource;
import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Replacement;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class DiffTest {
    private static final int MIB = 1 << 20;
    private static final Snapshot MARK = Snapshot.of((byte) 0xEE);

    private final Random random = new Random(8);

    @Test
    void applyingTheDifferencesToTheLeftGivesTheRight() throws IOException {
        for (int round = 0; round < 1500; round++) {
            int alphabet = List.of(1, 2, 4, 256).get(random.nextInt(4));
            Snapshot left = noise(random.nextInt(round % 100 == 0 ? 300_000 : 400), alphabet);
            Snapshot right = left;
            for (int edits = random.nextInt(12); edits > 0; edits--) {
                long start = random.nextLong(right.size() + 1);
                Range range = Range.ofLength(start, random.nextLong(3) * random.nextInt(20));
                Snapshot bytes = random.nextInt(4) == 0
                        ? left.slice(left.size() / 3, left.size() / 2)
                        : noise(random.nextInt(3) * random.nextInt(20), alphabet + 1);
                right = right.replace(range.clampTo(right.range()), bytes);
            }
            assertLeadsFromLeftToRight(left, right);
        }
    }

    @Test
    void equalFilesHaveNoDifferences() throws IOException {
        Snapshot bytes = noise(300_000, 256);
        assertThat(diff(bytes, bytes)).isEmpty();
        assertThat(diff(Snapshot.EMPTY, Snapshot.EMPTY)).isEmpty();
    }

    @Test
    void smallEditsAreNamedExactly() throws IOException {
        assertThat(summaries(text("abcdef"), text("aXcdYf"))).containsExactly("changed 1 byte", "changed 1 byte");
        assertThat(summaries(text("the quick brown fox jumps over"), text("the very quick brown cow jumps")))
                .containsExactly("inserted 5 bytes", "changed 3 bytes", "deleted 5 bytes");
        assertThat(summaries(text("a123z"), text("a45678z"))).containsExactly("changed 3 bytes to 5 bytes");
    }

    @Test
    void oneByteInsertedIntoAGibibyteIsOneDifferenceFoundInOneReading() throws IOException {
        for (Snapshot left : List.of(zeros(1L << 30), Snapshot.repeat(bytes(4099, 200), 1L << 28))) {
            long at = left.size() / 3;
            CountingSource counted = new CountingSource(left);
            assertThat(diff(Snapshot.of(counted), left.replace(Range.at(at), MARK)))
                    .containsExactly(new Difference(Range.at(at), Range.ofLength(at, 1)));
            assertThat(counted.bytesRead().get()).isLessThan(left.size() + MIB);
        }
    }

    @Test
    void scatteredInsertionsAreOneDifferenceEachInAnyKindOfData() throws IOException {
        int size = 2 * MIB;
        for (Snapshot left : List.of(
                noise(size, 200),
                noise(size, 2),
                zeros(size),
                Snapshot.repeat(bytes(3, 200), size),
                Snapshot.repeat(bytes(5000, 200), size))) {
            Snapshot right = left;
            for (int i = 20; i > 0; i--) {
                right = right.replace(Range.at(i * 100_003L), MARK);
            }
            assertThat(summaries(left, right)).hasSize(20).containsOnly("inserted 1 byte");
            assertThat(summaries(right, left)).hasSize(20).containsOnly("deleted 1 byte");
        }
    }

    @Test
    void largeInsertionsAndDeletionsAmongOtherEditsResynchronize() throws IOException {
        Snapshot left = noise(4 * MIB, 200);
        Snapshot right = left.replace(Range.ofLength(4 * MIB - 9, 1), MARK)
                .replace(Range.ofLength(2 * MIB, MIB), Snapshot.EMPTY)
                .replace(Range.at(MIB), noise(3 * MIB, 200))
                .replace(Range.ofLength(5, 1), MARK);
        assertThat(summaries(left, right))
                .containsExactly(
                        "changed 1 byte", "inserted 3,145,728 bytes", "deleted 1,048,576 bytes", "changed 1 byte");
    }

    @Test
    void aSmallFileIsFoundInsideALargeOne() throws IOException {
        Snapshot small = noise(500, 256);
        Snapshot large = zeros(MIB).concat(MARK).concat(small).concat(noise(MIB, 256));
        assertThat(diff(small, large)).extracting(Difference::kind).containsOnly(Difference.Kind.INSERTED);
    }

    @Test
    void aRecordThatMovedThroughPaddingDoesNotDragThePaddingAlong() throws IOException {
        Snapshot record = text("a record of some forty bytes, no zero in");
        assertThat(summaries(record.concat(zeros(3000)), zeros(3000).concat(record)))
                .containsExactly("changed 40 bytes", "changed 40 bytes");
    }

    @Test
    void aPatchedImageIsReadOnce() throws IOException {
        Snapshot left = noise(4 * MIB, 200);
        Snapshot right = left;
        for (int i = 0; i < 40; i++) {
            right = right.replace(Range.ofLength(i * 100_003L, 1), MARK);
        }
        CountingSource counted = new CountingSource(left);
        assertThat(summaries(Snapshot.of(counted), right)).hasSize(40).containsOnly("changed 1 byte");
        assertThat(counted.bytesRead().get()).isEqualTo(left.size());
    }

    @Test
    void unrelatedFilesAreReadOnlyAFewTimes() throws IOException {
        for (int alphabet : new int[] {3, 256}) {
            CountingSource left = new CountingSource(noise(2 * MIB, alphabet));
            List<Difference> differences = diff(Snapshot.of(left), noise(3 * MIB, alphabet));
            assertThat(differences).hasSizeBetween(1, alphabet == 256 ? 1 : MIB);
            assertThat(left.bytesRead().get()).isLessThan(8 * left.size());
        }
    }

    @Test
    void itStopsWhenCancelled() {
        Progress impatient = (done, total) -> {
            if (done > MIB) {
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> Diff.find(zeros(1L << 50), zeros(1L << 50), impatient, difference -> {}))
                .isInstanceOf(CancellationException.class);
    }

    private static void assertLeadsFromLeftToRight(Snapshot left, Snapshot right) throws IOException {
        List<Difference> differences = diff(left, right);
        List<Replacement> replacements = new ArrayList<>();
        long growth = 0;
        long previousEnd = -1;
        for (Difference each : differences) {
            assertThat(each.longerLength()).isPositive();
            assertThat(each.left().start()).isGreaterThan(previousEnd);
            assertThat(each.right().start()).isEqualTo(each.left().start() + growth);
            replacements.add(new Replacement(each.left(), right.slice(each.right())));
            growth += each.growth();
            previousEnd = each.left().end();
        }
        Snapshot patched = new Edit("Patch", replacements, Range.at(0)).applyTo(left);
        assertThat(Arrays.mismatch(patched.toByteArray(), right.toByteArray())).isEqualTo(-1);
        assertThat(differences.isEmpty() ? -1 : differences.get(0).left().start())
                .isEqualTo(Arrays.mismatch(left.toByteArray(), right.toByteArray()));
    }

    private static List<Difference> diff(Snapshot left, Snapshot right) throws IOException {
        List<Difference> differences = new ArrayList<>();
        Diff.find(left, right, Progress.NONE, differences::add);
        return differences;
    }

    private static List<String> summaries(Snapshot left, Snapshot right) throws IOException {
        return diff(left, right).stream().map(Difference::summary).toList();
    }

    private static Snapshot text(String text) {
        return Snapshot.of(text.getBytes(US_ASCII));
    }

    private static Snapshot zeros(long size) {
        return Snapshot.repeat(new byte[1], size);
    }

    private Snapshot noise(int size, int alphabet) {
        return Snapshot.of(bytes(size, alphabet));
    }

    private byte[] bytes(int size, int alphabet) {
        byte[] bytes = new byte[size];
        for (int i = 0; i < size; i++) {
            bytes[i] = (byte) random.nextInt(alphabet);
        }
        return bytes;
    }
}
