package dev.octavo.model.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Hard links are not seen there")
class FailedSaveTest extends StorageTestBase {
    private static final int SEVERAL_BLOCKS = 150_000;

    @ParameterizedTest
    @EnumSource
    void aWriteThatFailsAfterAnyNumberOfBytesLeavesTheOldFile(Scenario scenario) throws IOException {
        Path file = scenario.create(folder, 12);
        WatchedDisk disk = new WatchedDisk();
        OpenFile open = open(file, disk, AS_LARGE);
        Snapshot edited = scenario.edit(open.saved());
        int failures = 0;
        for (int bytes = 0; bytes < 400; bytes++) {
            disk.written = 0;
            disk.failAfter = bytes;
            if (catchThrowable(() -> open.save(edited, Progress.NONE)) != null) {
                failures++;
                assertUnharmed(scenario, open, edited, 12);
            } else if (disk.failAfter == bytes) {
                break;
            } else {
                // Only the note about the temporary file failed.
                open.save(Snapshot.of(Scenario.before(12)), Progress.NONE);
            }
        }
        assertThat(failures).isGreaterThanOrEqualTo(14);
        assertThat(file).hasBinaryContent(scenario.after(12));
    }

    @ParameterizedTest
    @EnumSource
    void aFailureOfAnyOneStepLeavesTheOldFileOrSavesTheNew(Scenario scenario) throws IOException {
        failAtEachStep(scenario, false);
    }

    @ParameterizedTest
    @EnumSource
    void aDiskThatDiesAtAnyStepLeavesWhatTheNextOpenMakesWhole(Scenario scenario) throws IOException {
        failAtEachStep(scenario, true);
    }

    @ParameterizedTest
    @EnumSource
    void cancellingAtAnyPointLeavesTheOldFile(Scenario scenario) throws IOException {
        Path file = scenario.create(folder, SEVERAL_BLOCKS);
        OpenFile open = open(file, new WatchedDisk(), AS_LARGE);
        Snapshot edited = scenario.edit(open.saved());
        for (int reports = 0; ; reports++) {
            AtomicInteger left = new AtomicInteger(reports);
            Throwable thrown = catchThrowable(() -> open.save(edited, (done, total) -> {
                if (left.getAndDecrement() == 0) {
                    throw new CancellationException();
                }
            }));
            if (thrown == null) {
                assertThat(reports).isGreaterThan(1);
                break;
            }
            assertThat(thrown).isInstanceOf(CancellationException.class);
            assertUnharmed(scenario, open, edited, SEVERAL_BLOCKS);
        }
        assertThat(file).hasBinaryContent(scenario.after(SEVERAL_BLOCKS));
    }

    @Test
    void contentThatFailsLeavesNoNewFile() throws IOException {
        assertThatThrownBy(() -> Storage.write(folder.resolve("new"), out -> {
                    out.write(noise(500_000, 1));
                    throw new IllegalStateException();
                }))
                .isInstanceOf(IllegalStateException.class);

        assertThat(names(folder)).isEmpty();
        assertThat(names(journals)).isEmpty();
    }

    @Test
    void aHalfWrittenFileIsPutBackByItsOtherNameWithItsOldTime() throws IOException {
        Path file = Scenario.IN_PLACE.create(folder, SEVERAL_BLOCKS);
        FileTime time = Files.getLastModifiedTime(file);
        leaveHalfWritten(file);

        assertThat(settle(folder.resolve("link"))).singleElement().matches(Settlement::whole);
        assertThat(file).hasBinaryContent(Scenario.before(SEVERAL_BLOCKS));
        assertThat(Files.getLastModifiedTime(file)).isEqualTo(time);
    }

    @Test
    void aHalfWrittenFileThatAnotherProgramThenChangedIsLeftAlone() throws IOException {
        Path file = Scenario.IN_PLACE.create(folder, SEVERAL_BLOCKS);
        leaveHalfWritten(file);
        Files.write(file, noise(SEVERAL_BLOCKS, 2));

        assertThat(settle(file).get(0).message()).contains("another program", "kept as " + journals);
        assertThat(file).hasBinaryContent(noise(SEVERAL_BLOCKS, 2));
        assertThat(names(journals)).singleElement().asString().endsWith(".kept");
        assertThat(settle(file)).isEmpty();
    }

    @Test
    void aTornOrNewerJournalIsReportedAndKept() throws IOException {
        Path file = Scenario.IN_PLACE.create(folder, SEVERAL_BLOCKS);
        leaveHalfWritten(file);
        byte[] mixed = Files.readAllBytes(file);
        Path journal = Claim.list(journals).get(0);

        for (long size = Files.size(journal) - 1; size >= 0; size--) {
            truncate(journal, size);
            assertThat(settle(file).get(0).message()).contains("is damaged", journal.toString());
        }
        Files.writeString(journal, "octavo rollback 2\n");
        assertThatThrownBy(() -> Storage.open(file)).hasMessageContaining("newer Octavo");
        assertThat(journal).exists();
        assertThat(file).hasBinaryContent(mixed);
    }

    @Test
    void aFileIsNotOpenedOrSettledWhileItIsBeingWritten() throws IOException {
        Path file = Scenario.IN_PLACE.create(folder, 12);
        WatchedDisk disk = new WatchedDisk();
        List<Throwable> refusals = new ArrayList<>();
        disk.hook = step -> {
            if (step.equals("write") && disk.steps.contains("rename journal")) {
                refusals.add(catchThrowable(() -> Storage.open(file)));
            }
        };
        OpenFile open = open(file, disk, AS_LARGE);

        open.save(Scenario.IN_PLACE.edit(open.saved()), Progress.NONE);

        assertThat(refusals).singleElement().asString().contains("a save of it is under way");
        assertThat(file).hasBinaryContent(Scenario.IN_PLACE.after(12));
    }

    @Test
    void aSecondOpenWaitsWhileTheFirstPutsTheFileBack() throws IOException {
        Path file = Scenario.IN_PLACE.create(folder, SEVERAL_BLOCKS);
        leaveHalfWritten(file);
        FutureTask<Snapshot> second = new FutureTask<>(() -> Storage.open(file));
        Thread thread = new Thread(second);
        WatchedDisk disk = new WatchedDisk();
        disk.hook = step -> {
            if (step.equals("open")) {
                thread.start();
                while (thread.isAlive() && thread.getState() != Thread.State.BLOCKED) {
                    Thread.onSpinWait();
                }
            }
        };

        new Settler(disk, journals).settle(file);

        Snapshot seen = assertThat(second).succeedsWithin(Duration.ofMinutes(1)).actual();
        assertThat(seen.toByteArray()).isEqualTo(Scenario.before(SEVERAL_BLOCKS));
    }

    private void leaveHalfWritten(Path file) throws IOException {
        WatchedDisk disk = new WatchedDisk();
        disk.hook = step -> {
            if (Collections.frequency(disk.steps, "write") > 2) {
                throw new IOException("Input/output error");
            }
        };
        OpenFile open = open(file, disk, AS_LARGE);
        assertThatThrownBy(() -> open.save(Scenario.IN_PLACE.edit(open.saved()), Progress.NONE))
                .hasMessageContaining("half written");
    }

    private void failAtEachStep(Scenario scenario, boolean forGood) throws IOException {
        for (int failing = 1; ; failing++) {
            Path file = scenario.create(folder.resolve("" + failing), SEVERAL_BLOCKS);
            WatchedDisk disk = new WatchedDisk();
            int first = failing;
            disk.hook = step -> {
                if (forGood ? disk.steps.size() >= first : disk.steps.size() == first) {
                    throw new IOException("Input/output error");
                }
            };
            OpenFile open = open(file, disk, AS_LARGE);
            Snapshot edited = scenario.edit(open.saved());

            boolean saved = catchThrowable(() -> open.save(edited, Progress.NONE)) == null;

            if (!saved && !forGood) {
                assertUnharmed(scenario, open, edited, SEVERAL_BLOCKS);
            }
            assertThat(edited.toByteArray()).isEqualTo(scenario.after(SEVERAL_BLOCKS));
            byte[] found = Storage.open(file).toByteArray();
            if (saved || !Arrays.equals(found, Scenario.before(SEVERAL_BLOCKS))) {
                assertThat(found)
                        .as("failing step %d of %s", first, disk.steps)
                        .isEqualTo(scenario.after(SEVERAL_BLOCKS));
            }
            assertThat(names(file.getParent())).isEqualTo(scenario.names());
            assertThat(names(journals)).isEmpty();
            if (disk.steps.size() < first) {
                assertThat(first).isGreaterThan(8);
                return;
            }
        }
    }

    private void assertUnharmed(Scenario scenario, OpenFile open, Snapshot edited, int size) throws IOException {
        assertThat(Files.readAllBytes(open.path())).isEqualTo(Scenario.before(size));
        assertThat(edited.toByteArray()).isEqualTo(scenario.after(size));
        assertThat(open.check()).isEqualTo(OutsideChange.NONE);
        assertThat(names(open.path().getParent())).isEqualTo(scenario.names());
        assertThat(names(journals)).isEmpty();
    }
}
