package dev.octavo.model.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DocumentTest {
    private final Document document = new Document(Snapshot.of(new byte[] {1, 2, 3, 4}));

    @Test
    void fiftyThousandRandomEditsUndosAndRedosAgreeWithAPlainArray() throws IOException {
        Random random = new Random(207);
        byte[] plain = document.snapshot().toByteArray();
        Deque<byte[]> past = new ArrayDeque<>();
        Deque<byte[]> future = new ArrayDeque<>();
        for (int i = 0; i < 50_000; i++) {
            int choice = random.nextInt(10);
            if (choice < 2 && !past.isEmpty()) {
                future.push(plain);
                plain = past.pop();
                document.undo();
            } else if (choice < 4 && !future.isEmpty()) {
                past.push(plain);
                plain = future.pop();
                document.redo();
            } else {
                int start = random.nextInt(plain.length + 1);
                int end = Math.min(plain.length, start + random.nextInt(plain.length > 600 ? 40 : 6));
                Snapshot bytes = randomBytes(random);
                past.push(plain);
                future.clear();
                plain = spliced(plain, start, end, bytes.toByteArray());
                document.apply(Edit.replace("Edit", new Range(start, end), bytes), Range.at(start));
            }
            assertThat(Arrays.mismatch(document.snapshot().toByteArray(), plain))
                    .as("step %d", i)
                    .isEqualTo(-1);
        }
    }

    @Test
    void theTreeStaysShallowUnderAppends() {
        Snapshot bytes = Snapshot.EMPTY;
        for (int i = 0; i < 1 << 14; i++) {
            bytes = bytes.concat(Snapshot.of((byte) i));
        }
        assertThat(bytes.height()).isLessThanOrEqualTo(20);
    }

    @Test
    void undoLeavesNoFragments() {
        overwrite(1, 9);
        document.undo();
        assertThat(document.snapshot().pieces()).hasSize(1);
    }

    @Test
    void aRunOfTypingIsOneStepThatRestoresTheSelection() throws IOException {
        document.apply(Edit.replace("Typing", Range.at(1), Snapshot.of((byte) 7)), Range.at(1));
        document.extend(Edit.replace("Typing", Range.at(2), Snapshot.of((byte) 8)), Range.at(2));
        assertThat(document.undo()).isEqualTo(Range.at(1));
        assertThat(document.snapshot().toByteArray()).containsExactly(1, 2, 3, 4);
        assertThat(document.redo()).isEqualTo(new Range(2, 3));
        assertThat(document.snapshot().toByteArray()).containsExactly(1, 7, 8, 2, 3, 4);
    }

    @Test
    void typingAfterASaveStartsANewStep() {
        overwrite(0, 9);
        document.markSaved();
        document.extend(Edit.replace("Typing", Range.at(1), Snapshot.of((byte) 8)), Range.at(1));
        assertThat(document.isModified()).isTrue();
        document.undo();
        assertThat(document.isModified()).isFalse();
    }

    @Test
    void marksShowWhatDiffersFromTheLastSaveInEitherDirection() {
        overwrite(1, 9);
        assertThat(document.editMarks(new Range(0, 4))).containsExactly(0, 1, 0, 0);
        document.markSaved();
        assertThat(document.editMarks(new Range(0, 4))).containsOnly(0);
        document.undo();
        assertThat(document.editMarks(new Range(0, 4))).containsExactly(0, 1, 0, 0);
        assertThat(document.isModified()).isTrue();
        document.redo();
        assertThat(document.editMarks(new Range(0, 4))).containsOnly(0);
        assertThat(document.isModified()).isFalse();
    }

    @Test
    void listenersCanFollowAByteThroughSeveralReplacements() {
        List<Long> places = new ArrayList<>(List.of(2L));
        document.addListener(change -> places.add(change.move(places.get(places.size() - 1))));
        Snapshot two = Snapshot.of(new byte[2]);
        List<Replacement> ends = List.of(new Replacement(Range.at(0), two), new Replacement(Range.at(4), two));
        document.apply(new Edit("Pad", ends, Range.at(0)), Range.at(0));
        document.undo();
        assertThat(places).containsExactly(2L, 4L, 2L);
    }

    @Test
    void anEditThatOverflowsChangesNothing() {
        Edit tooMuch = Edit.replace("Pad", Range.at(0), Snapshot.repeat(new byte[1], Long.MAX_VALUE));
        assertThatThrownBy(() -> document.apply(tooMuch, Range.at(0))).isInstanceOf(ArithmeticException.class);
        assertThat(document.snapshot().size()).isEqualTo(4);
        assertThat(document.undoName()).isEmpty();
    }

    @Test
    void aSpoolGivesBackMoreThanItKeepsInMemory() throws IOException {
        byte[] bytes = new byte[3_000_001];
        new Random(1).nextBytes(bytes);
        Snapshot spooled;
        try (Spool spool = new Spool()) {
            spool.write(bytes);
            spooled = spool.finish();
        }
        assertThat(Arrays.mismatch(spooled.stream(Progress.NONE).readAllBytes(), bytes))
                .isEqualTo(-1);
    }

    @Test
    void aRepeatedPatternKeepsItsPhaseAtAnyOffset() throws IOException {
        Snapshot repeated = Snapshot.repeat(new byte[] {0, 1, 2}, 1L << 50);
        assertThat(repeated.read(Range.ofLength(3L << 40 | 2, 8))).containsExactly(2, 0, 1, 2, 0, 1, 2, 0);
    }

    @Test
    void thePiecesOfASnapshotAreListedWithoutBeingHeld() {
        Snapshot doubled = Snapshot.of((byte) 1, (byte) 2);
        for (int i = 0; i < 30; i++) {
            doubled = doubled.concat(doubled);
        }
        List<Piece> pieces = doubled.slice(0, doubled.size() - 1).pieces();
        assertThat(pieces.size()).isEqualTo(1 << 30);
        assertThat(pieces.iterator().next().length()).isEqualTo(2);
        assertThat(pieces.get(pieces.size() - 1).length()).isEqualTo(1);
    }

    @Test
    void pastingADocumentIntoItselfOverAndOverLeavesLongPieces() throws IOException {
        Document doubled = new Document(Snapshot.of((byte) 7));
        for (int i = 0; i < 26; i++) {
            Snapshot all = doubled.snapshot();
            doubled.apply(Edit.replace("Paste", Range.at(all.size()), all), all.range());
        }
        assertThat(doubled.snapshot().size()).isEqualTo(1 << 26);
        assertThat(doubled.snapshot().pieces().size()).isLessThan(10_000);
        assertThat(doubled.snapshot().read(Range.ofLength(12_345, 3 << 20)))
                .isEqualTo(Snapshot.repeat(new byte[] {7}, 3 << 20).toByteArray());
    }

    private void overwrite(long offset, int value) {
        document.apply(Edit.replace("Typing", Range.ofLength(offset, 1), Snapshot.of((byte) value)), Range.at(offset));
    }

    private Snapshot randomBytes(Random random) {
        byte[] fresh = new byte[1 + random.nextInt(8)];
        random.nextBytes(fresh);
        Snapshot all = document.snapshot();
        Snapshot copied =
                all.slice(Range.ofLength(random.nextLong(all.size() + 1), 12).clampTo(all.range()));
        return switch (random.nextInt(3)) {
            case 0 -> Snapshot.repeat(fresh, 1 + random.nextInt(20));
            case 1 -> copied.isEmpty() ? Snapshot.of(fresh) : copied;
            default -> Snapshot.of(fresh);
        };
    }

    private static byte[] spliced(byte[] bytes, int start, int end, byte[] inserted) {
        byte[] result = Arrays.copyOf(bytes, bytes.length - (end - start) + inserted.length);
        System.arraycopy(inserted, 0, result, start, inserted.length);
        System.arraycopy(bytes, end, result, start + inserted.length, bytes.length - end);
        return result;
    }
}
