package dev.octavo.model.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Replacement;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest extends StorageTestBase {
    private final WatchedDisk disk = new WatchedDisk();
    private final List<IOException> failures = new ArrayList<>();
    private Recorder recorder;

    @BeforeEach
    void makeRecorder() {
        recorder = new Recorder(disk, Recovery.standardFolder(), failures::add, Runnable::run, Runnable::run);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void randomEditsUndosAndSavesAreRestoredExactly(long seed) throws IOException {
        Random random = new Random(seed);
        OpenFile file = open(file("a", noise(5000, seed)), new WatchedDisk(), seed % 2 == 0 ? AS_LARGE : Saver.SMALL);
        List<Snapshot> history = new ArrayList<>(List.of(file.saved()));
        for (int step = 0; step < 150; step++) {
            Snapshot from = history.get(random.nextInt(5) == 0 ? random.nextInt(history.size()) : step);
            Range range = Range.ofLength(random.nextLong(from.size() + 1), random.nextInt(200))
                    .clampTo(from.range());
            Snapshot put = switch (random.nextInt(3)) {
                case 0 -> Snapshot.of(noise(random.nextInt(130), step));
                case 1 -> Snapshot.repeat(noise(3, step), random.nextInt(200));
                default -> from.slice(range.shift(-range.start() / 2));
            };
            history.add(from.replace(range, put));
            if (step % 60 == 59) {
                file.save(from, Progress.NONE);
            }
            recorder.keep("a", file, history.get(step + 1));
        }

        try (LeftJournal journal = crash()) {
            assertThat(journal.changedFiles()).isEmpty();
            assertThat(journal.isTorn()).isFalse();
            assertThat(restore(journal).toByteArray())
                    .isEqualTo(history.get(150).toByteArray());
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Files are not sparse there")
    void theCostFollowsTheEditsAndNotTheFiles() throws IOException {
        OpenFile file = open(sparse("a", 64L << 30));
        file.save(overwrite(file.saved(), 99, "11"), Progress.NONE);
        Snapshot edited = insert(file.saved(), 7, "AA")
                .concat(Snapshot.repeat(hex("01 02"), 10L << 30))
                .concat(file.saved())
                .concat(Storage.open(sparse("b", 10L << 30)));

        recorder.keep("a", file, edited);

        assertThat(disk.written).isLessThan(1000);
        try (LeftJournal journal = crash()) {
            Snapshot restored = restore(journal);
            assertThat(restored.size()).isEqualTo(edited.size());
            assertThat(restored.read(new Range(0, 200))).isEqualTo(edited.read(new Range(0, 200)));
            assertThat(restored.read(Range.ofLength(64L << 30, 4))).isEqualTo(hex("00 01 02 01"));
        }
    }

    @Test
    void pastedBytesAreWrittenOnceHoweverOftenTheyAreEditedOrMoved() throws IOException {
        Snapshot bytes = Snapshot.of(noise(100_000, 1));
        recorder.keep("Untitled", null, bytes);
        disk.written = 0;

        recorder.keep("Untitled", null, bytes);
        assertThat(disk.written).isZero();
        recorder.keep("Untitled", null, insert(bytes, 500, "AA").concat(bytes));
        assertThat(disk.written).isBetween(1L, 200L);

        try (LeftJournal journal = crash()) {
            assertThat(journal.name()).isEqualTo("Untitled");
            assertThat(journal.file()).isEmpty();
            assertThat(restore(journal).size()).isEqualTo(200_001);
        }
    }

    @Test
    void bytesPastedFromAFileAreCopiedOnceThatFileIsSavedOver() throws IOException {
        OpenFile other = open(file("b", noise(1 << 20, 1)), new Disk(), AS_LARGE);
        Snapshot pasted = other.saved();
        recorder.keep("Untitled", null, pasted);
        assertThat(disk.written).isLessThan(1000);

        other.save(Snapshot.EMPTY, Progress.NONE);
        recorder.keep("Untitled", null, pasted);

        try (LeftJournal journal = crash()) {
            assertThat(restore(journal).toByteArray()).isEqualTo(noise(1 << 20, 1));
        }
    }

    @Test
    void onlyTheEditsAreMarkedAfterARestore() throws IOException {
        OpenFile file = open(file("a", noise(1000, 1)));
        recorder.keep("a", file, overwrite(file.saved(), 500, "AA BB"));

        try (LeftJournal journal = crash()) {
            assertThat(journal.restore(Progress.NONE, settlement -> {}).edit().replacements())
                    .extracting(Replacement::range)
                    .containsExactly(new Range(500, 502));
        }
    }

    @Test
    void aFileThatChangedSinceIsNamedAndItsLostBytesAreCounted() throws IOException {
        OpenFile file = open(file("a", noise(1000, 1)));
        recorder.keep("a", file, insert(file.saved(), 1000, "AA"));
        recorder.stop();
        truncate(file.path(), 100);

        try (LeftJournal journal = crash()) {
            assertThat(journal.changedFiles()).containsExactly(file.path());
            assertThat(journal.restore(Progress.NONE, settlement -> {}).lost()).isEqualTo(900);
            assertThat(restore(journal).toByteArray()).hasSize(101).endsWith(hex("AA"));
        }
    }

    @Test
    void aSmallFileDeletedBeforeTheCrashIsRestoredWhole() throws IOException {
        OpenFile file = open(file("a", noise(1000, 1)));
        Snapshot edited = insert(file.saved(), 0, "AA");
        recorder.keep("a", file, edited);
        Files.delete(file.path());
        recorder.keep("a", file, edited);

        try (LeftJournal journal = crash()) {
            assertThat(restore(journal).toByteArray()).isEqualTo(edited.toByteArray());
        }
    }

    @Test
    void aJournalTornAnywhereGivesAnEarlierStateOrAMessageAndIsKept() throws IOException {
        recorder.keep("Untitled", null, Snapshot.of(hex("01")));
        long first = disk.written;
        recorder.keep("Untitled", null, Snapshot.of(hex("02")));
        recorder.stop();
        Path path = Claim.list(Recovery.standardFolder()).get(0);
        byte[] whole = Files.readAllBytes(path);
        for (int size = 1; size < whole.length; size++) {
            Files.write(path, Arrays.copyOf(whole, size));

            Recovery found = Recovery.find();

            if (size < first) {
                assertThat(found.problems()).singleElement().asString().contains("is damaged", ".kept");
                Files.delete(Path.of(path.toString().replace(".edits", ".kept")));
            } else {
                try (LeftJournal journal = found.journals().get(0)) {
                    assertThat(journal.isTorn()).isEqualTo(size > first);
                    assertThat(restore(journal).toByteArray()).isEqualTo(hex("01"));
                }
            }
        }
    }

    @Test
    void aNewerJournalIsReportedAndLeftForItsOctavo() throws IOException {
        Path journal = Files.writeString(
                Files.createDirectories(Recovery.standardFolder()).resolve("a.edits"), "octavo edits 2\n");

        assertThat(Recovery.find().problems()).singleElement().asString().contains("newer Octavo", journal.toString());
        assertThat(journal).exists();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onlyTheUserCanReadAJournalAndItGoesWithTheEdits() throws IOException {
        recorder.keep("Untitled", null, Snapshot.of(hex("01")));

        assertThat(Files.getPosixFilePermissions(
                        Claim.list(Recovery.standardFolder()).get(0)))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(Files.getPosixFilePermissions(Recovery.standardFolder()))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));
        assertThat(Recovery.find().journals()).isEmpty();
        recorder.forget();
        assertThat(names(Recovery.standardFolder())).isEmpty();
    }

    @Test
    void aFailingDiskIsReportedOnceAndLoggingResumes() throws IOException {
        recorder.keep("Untitled", null, Snapshot.of(hex("01")));
        disk.free = 0;
        recorder.keep("Untitled", null, Snapshot.of(hex("02")));
        recorder.keep("Untitled", null, Snapshot.of(hex("03")));
        disk.free = Long.MAX_VALUE;
        recorder.keep("Untitled", null, Snapshot.of(hex("04")));

        assertThat(failures).hasSize(1);
        try (LeftJournal journal = crash()) {
            assertThat(restore(journal).toByteArray()).isEqualTo(hex("04"));
        }
    }

    private LeftJournal crash() throws IOException {
        recorder.stop();
        Recovery found = Recovery.find();
        assertThat(found.problems()).isEmpty();
        assertThat(found.journals()).hasSize(1);
        return found.journals().get(0);
    }

    static Snapshot restore(LeftJournal journal) throws IOException {
        LeftJournal.Restored restored = journal.restore(Progress.NONE, settlement -> {});
        return restored.edit()
                .applyTo(
                        restored.file() == null
                                ? Snapshot.EMPTY
                                : restored.file().saved());
    }
}
