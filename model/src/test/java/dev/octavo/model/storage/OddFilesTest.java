package dev.octavo.model.storage;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OddFilesTest extends StorageTestBase {
    private static final long GIB = 1L << 30;

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Files are not sparse there")
    void bytesAcrossTwoAndFourGibibytesAreReadAndSaved() throws IOException {
        Path file = sparse("a", 5 * GIB);
        writeAt(file, 2 * GIB - 2, hex("DE AD BE EF"));
        writeAt(file, 4 * GIB - 2, hex("DE AD BE EF"));
        OpenFile open = open(file);
        Snapshot copy = open.saved().slice(Range.ofLength(4 * GIB - 2, 4));

        open.save(overwrite(overwrite(open.saved(), 2 * GIB - 1, "11 22"), 4 * GIB - 1, "33 44"), Progress.NONE);

        Snapshot saved = Storage.open(file);
        assertThat(saved.read(Range.ofLength(2 * GIB - 2, 4))).isEqualTo(hex("DE 11 22 EF"));
        assertThat(saved.read(Range.ofLength(4 * GIB - 2, 4))).isEqualTo(hex("DE 33 44 EF"));
        assertThat(copy.toByteArray()).isEqualTo(hex("DE AD BE EF"));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Files are not sparse there")
    void changingFourBytesOfEightGibibytesWritesLittleEverySave() throws IOException {
        WatchedDisk disk = new WatchedDisk();
        OpenFile open = open(sparse("a", 8 * GIB), disk, Saver.SMALL);
        for (long offset : new long[] {0, 5 * GIB, 8 * GIB - 4}) {
            disk.written = 0;
            AtomicLong work = new AtomicLong();

            open.save(overwrite(open.saved(), offset, "DE AD BE EF"), (done, total) -> work.set(total));

            assertThat(disk.written).isLessThan(500);
            assertThat(work).hasValue(12);
            assertThat(Storage.open(open.path()).read(Range.ofLength(offset, 4)))
                    .isEqualTo(hex("DE AD BE EF"));
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Files are not sparse there")
    void aSnapshotSavedOverItsOwnLargeFileIsWrittenInPlaceToo() throws IOException {
        Path file = sparse("a", 8 * GIB);
        AtomicLong work = new AtomicLong();

        Storage.save(overwrite(Storage.open(file), GIB, "01 02"), file, (done, total) -> work.set(total));

        assertThat(work).hasValue(6);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Files are not sparse there")
    void holesAndPaddingTakeNoSpaceEvenWhereTheirSizeWouldNotFit() throws IOException {
        WatchedDisk disk = new WatchedDisk();
        disk.free = 1 << 20;
        OpenFile open = open(sparse("a", 40 << 20), disk, Saver.SMALL);

        open.save(insert(open.saved(), 1, "FF").concat(Snapshot.repeat(new byte[1], 64 * GIB)), Progress.NONE);

        assertThat(open.path()).hasSize((40 << 20) + 1 + 64 * GIB);
        assertThat(Storage.open(open.path()).read(new Range(0, 3))).isEqualTo(hex("00 FF 00"));
        assertThat(disk.written).isLessThan(2L * SparseOutput.BLOCK);
    }

    @Test
    void runsOfZerosOfAnyLengthAndPlaceSurviveASave() throws IOException {
        Random random = new Random(3);
        for (int round = 0; round < 10; round++) {
            Snapshot bytes = Snapshot.EMPTY;
            for (int run = 0; run < 8; run++) {
                int length = random.nextInt(4) * SparseOutput.BLOCK + random.nextInt(3);
                bytes = bytes.concat(List.of(
                                Snapshot.of(noise(length, run)),
                                Snapshot.of(new byte[length]),
                                Snapshot.repeat(new byte[1], length))
                        .get(random.nextInt(3)));
            }
            Path file = file("a", hex(""));
            open(file, new WatchedDisk(), AS_LARGE).save(bytes, Progress.NONE);
            assertThat(Files.readAllBytes(file)).isEqualTo(bytes.toByteArray());

            OpenFile again = open(file, new WatchedDisk(), AS_LARGE);
            again.save(insert(again.saved(), 0, "FF"), Progress.NONE);
            assertThat(Files.readAllBytes(file))
                    .isEqualTo(insert(bytes, 0, "FF").toByteArray());
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {AS_LARGE, Saver.SMALL})
    void noOtherValueShowsAtAnyPageBorder(long copyLimit) throws IOException {
        byte[] bytes = Snapshot.repeat(hex("3D"), (1 << 20) + 4097).toByteArray();

        assertThat(open(file("a", bytes), new Disk(), copyLimit).saved().toByteArray())
                .isEqualTo(bytes);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLongPieceIsSavedAsItWasEvenWhereASaveHasOverwrittenIt() throws IOException {
        Path file = file("a", noise(4 << 20, 1));
        link(file);
        OpenFile open = open(file, new WatchedDisk(), AS_LARGE);
        Snapshot first = open.saved();
        open.save(overwrite(first, 1 << 20, "00 11 22 33"), Progress.NONE);

        Storage.save(first, folder.resolve("b"), Progress.NONE);

        assertThat(Files.readAllBytes(folder.resolve("b"))).isEqualTo(noise(4 << 20, 1));
    }

    @Test
    void anEmptyFileGrowsAndEmptiesAgain() throws IOException {
        OpenFile open = open(file("a", hex("")));

        open.save(insert(open.saved(), 0, "41"), Progress.NONE);
        assertThat(open.path()).hasBinaryContent(hex("41"));
        open.save(Snapshot.EMPTY, Progress.NONE);
        assertThat(open.path()).isEmptyFile();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFileThatReportsNoSizeGivesItsContentAndIsReadOnly() throws IOException {
        OpenFile open = open(Path.of("/proc/version"));

        assertThat(open.saved().toByteArray()).startsWith("Linux".getBytes(US_ASCII));
        assertThat(open.isReadOnly()).isTrue();
        assertThat(open.check()).isEqualTo(OutsideChange.NONE);
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aPipeIsRefusedWithoutWaitingForAWriter() throws InterruptedException {
        Path pipe = folder.resolve("pipe");
        tool("mkfifo", pipe);

        assertThat(refusal(pipe)).isEqualTo(pipe + ": is a pipe, socket or device, not a file");
    }

    @Test
    void aFolderOrAMissingFileIsRefusedByName() {
        assertThat(refusal(folder)).isEqualTo(folder + ": is a folder, not a file");
        assertThat(refusal(folder.resolve("none"))).isEqualTo(folder.resolve("none") + ": no such file or folder");
        assertThat(Failures.describe(new AccessDeniedException("a"))).isEqualTo("a: permission denied");
    }

    @Test
    void oddNamesOpenAndSave() throws IOException {
        for (String name : List.of("two words", "-dash", "@at", "dump", "n".repeat(255), "café")) {
            assumeTrue(
                    name.chars().allMatch(c -> c < 128) || "UTF-8".equals(System.getProperty("sun.jnu.encoding")),
                    "file names are ASCII here");
            OpenFile open = open(file(name, hex("01")));
            open.save(insert(open.saved(), 0, "FF"), Progress.NONE);
            assertThat(folder.resolve(name)).hasBinaryContent(hex("FF 01"));
        }
    }

    private static String refusal(Path file) {
        return Failures.describe((IOException) catchThrowable(() -> Storage.open(file)));
    }
}
