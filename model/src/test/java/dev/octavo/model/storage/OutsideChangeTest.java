package dev.octavo.model.storage;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutsideChangeTest extends StorageTestBase {
    @ParameterizedTest
    @ValueSource(longs = {AS_LARGE, Saver.SMALL})
    @DisabledOnOs(OS.WINDOWS)
    void aRewriteOfTheSameLengthAndTimeIsNotOverwrittenUnasked(long copyLimit) throws IOException {
        Path file = file("a", hex("01 02 03"));
        FileTime time = Files.getLastModifiedTime(file);
        OpenFile open = open(file, new Disk(), copyLimit);
        Files.setLastModifiedTime(Files.write(file, hex("07 08 09")), time);

        assertThat(open.check()).isEqualTo(OutsideChange.REWRITTEN);
        assertThatThrownBy(() -> open.save(Snapshot.of(hex("FF")), Progress.NONE))
                .isInstanceOf(ChangedException.class);
        assertThat(file).hasBinaryContent(hex("07 08 09"));

        open.overwrite(Snapshot.of(hex("FF")), Progress.NONE);
        assertThat(file).hasBinaryContent(hex("FF"));
        assertThat(open.check()).isEqualTo(OutsideChange.NONE);
    }

    @ParameterizedTest
    @EnumSource(names = {"REWRITTEN", "GROWN", "CUT", "DELETED"})
    void aSmallFilesEditsAreSavedWholeWhateverWasDoneToIt(OutsideChange change) throws IOException {
        Path file = file("a", hex("01 02 03"));
        OpenFile open = open(file);
        switch (change) {
            case GROWN -> Files.write(file, hex("04"), APPEND);
            case CUT -> truncate(file, 1);
            case DELETED -> Files.delete(file);
            default -> Files.move(file("b", hex("09")), file, REPLACE_EXISTING);
        }

        assertThat(open.check()).isEqualTo(change);
        open.overwrite(insert(open.saved(), 0, "FF"), Progress.NONE);
        assertThat(file).hasBinaryContent(hex("FF 01 02 03"));
    }

    @Test
    void aLargeFileThatWasDeletedIsSavedAgainWithoutAQuestion() throws IOException {
        Path file = file("a", hex("01 02 03"));
        OpenFile open = open(file, new Disk(), AS_LARGE);
        Files.delete(file);

        open.save(insert(open.saved(), 0, "FF"), Progress.NONE);

        assertThat(file).hasBinaryContent(hex("FF 01 02 03"));
    }

    @Test
    void aLargeFileThatWasCutInventsNoZerosAndItsEditsCanBeSalvaged() throws IOException {
        Path file = file("a", hex("01 02 03 04 05"));
        OpenFile open = open(file, new Disk(), AS_LARGE);
        Snapshot edited = insert(insert(open.saved(), 4, "BB"), 1, "AA");
        truncate(file, 2);

        assertThatThrownBy(edited::toByteArray).hasMessageContaining("cut it short, to 2 bytes");
        assertThatThrownBy(() -> open.overwrite(edited, Progress.NONE)).isInstanceOf(ChangedException.class);
        Salvage salvage = Salvage.of(edited).orElseThrow();
        open.overwrite(salvage.bytes(), Progress.NONE);

        assertThat(salvage.lost()).isEqualTo(3);
        assertThat(salvage.files()).containsExactly(file);
        assertThat(file).hasBinaryContent(hex("01 AA 02 BB"));
    }

    @Test
    void bytesOfARewrittenFileReachNoOtherFileWithoutConsent() throws IOException {
        Path file = file("a", noise(100_000, 1));
        Snapshot copied = Storage.open(file);
        writeAt(file, 5, hex("00"));
        Path other = folder.resolve("b");

        assertThatThrownBy(() -> Storage.save(copied, other, Progress.NONE)).isInstanceOf(ChangedException.class);
        assertThatThrownBy(() -> Storage.write(other, out -> copied.writeTo(out, Progress.NONE)))
                .isInstanceOf(ChangedException.class);
        assertThat(other).doesNotExist();

        Storage.save(Salvage.of(copied).orElseThrow().bytes(), other, Progress.NONE);
        assertThat(other).hasSameBinaryContentAs(file);
        assertThat(Salvage.of(copied)).as("consent covers one save only").isPresent();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aRewriteIsSeenAfterTheFileWasMovedAway() throws IOException {
        Path file = file("a", noise(100_000, 1));
        Snapshot bytes = Storage.open(file);
        Path moved = Files.move(file, folder.resolve("b"));
        assertThat(Salvage.of(bytes)).isEmpty();

        writeAt(moved, 5, hex("00"));

        assertThat(Salvage.of(bytes)).isPresent();
    }

    @ParameterizedTest
    @EnumSource
    @DisabledOnOs(OS.WINDOWS)
    void aChangeDuringTheSaveStopsIt(Scenario scenario) throws IOException {
        Path file = scenario.create(folder, 12);
        WatchedDisk disk = new WatchedDisk();
        disk.hook = step -> {
            if (step.equals("force")) {
                Files.write(file, noise(12, 2));
            }
        };
        OpenFile open = open(file, disk, Saver.SMALL);

        assertThatThrownBy(() -> open.save(scenario.edit(open.saved()), Progress.NONE))
                .hasMessageContaining("during the save");

        assertThat(file).hasBinaryContent(noise(12, 2));
        assertThat(names(folder)).isEqualTo(scenario.names());
        assertThat(names(journals)).isEmpty();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void bytesAppendedDuringAWriteInPlaceStayAndAreReported() throws IOException {
        Path file = file("a", hex("01 02"));
        link(file);
        WatchedDisk disk = new WatchedDisk();
        disk.hook = step -> {
            if (step.equals("write") && disk.steps.contains("rename journal")) {
                Files.write(file, hex("03"), APPEND);
            }
        };
        OpenFile open = open(file, disk, Saver.SMALL);

        assertThatThrownBy(() -> open.save(overwrite(open.saved(), 0, "FF"), Progress.NONE))
                .isInstanceOf(ChangedException.class);
        assertThat(file).hasBinaryContent(hex("FF 02 03"));
    }

    @Test
    void aSourceCutWhileItIsCopiedStopsTheSave() throws IOException {
        Path source = file("a", noise(1 << 20, 1));
        WatchedDisk disk = new WatchedDisk();
        disk.hook = step -> {
            if (step.equals("open")) {
                truncate(source, 1000);
            }
        };
        OpenFile open = open(file("b", hex("01")), disk, Saver.SMALL);

        assertThatThrownBy(() -> open.save(Storage.open(source), Progress.NONE)).hasMessageContaining("cut it short");
        assertThat(open.path()).hasBinaryContent(hex("01"));
    }

    @Test
    void aChangeToASourceDuringTheSaveStopsIt() throws IOException {
        Path source = file("a", noise(100_000, 1));
        WatchedDisk disk = new WatchedDisk();
        disk.hook = step -> writeAt(source, 5, hex("00"));
        OpenFile open = open(file("b", hex("01")), disk, Saver.SMALL);
        Snapshot pasted = Storage.open(source);

        assertThatThrownBy(() -> open.save(pasted, Progress.NONE)).hasMessageStartingWith(source + ": another program");
        assertThat(open.path()).hasBinaryContent(hex("01"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void touchingASmallFileOrChangingTheModeOfAnyIsNoChange() throws IOException {
        OpenFile small = open(file("a", hex("01")));
        OpenFile large = open(file("b", hex("01")), new Disk(), AS_LARGE);

        Files.setLastModifiedTime(small.path(), FileTime.fromMillis(1000));
        Files.setAttribute(large.path(), "unix:mode", 0400);

        assertThat(small.check()).isEqualTo(OutsideChange.NONE);
        assertThat(large.check()).isEqualTo(OutsideChange.NONE);
        assertThat(large.isReadOnly()).isTrue();
        assertThat(Salvage.of(large.saved())).isEmpty();
    }

    @Test
    void aResultMadeFromASmallFileIsNotWrittenOverItsNewerBytes() throws IOException {
        Path file = file("a", hex("01"));
        OpenFile input = OpenFile.openBriefly(file, settlement -> {});
        Files.write(file, hex("02"));

        input.requireUnchangedFor(folder.resolve("b"));
        assertThatThrownBy(() -> input.requireUnchangedFor(file)).isInstanceOf(ChangedException.class);
    }
}
