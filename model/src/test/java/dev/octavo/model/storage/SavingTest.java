package dev.octavo.model.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavingTest extends StorageTestBase {
    @ParameterizedTest
    @ValueSource(strings = {"a", "./a", "link"})
    void savingAsOntoTheSameFileKeepsItsBytes(String name) throws IOException {
        Path file = file("a", hex("01 02 03"));
        Files.createSymbolicLink(folder.resolve("link"), Path.of("a"));
        OpenFile open = open(file, new Disk(), AS_LARGE);

        OpenFile.saveAs(insert(open.saved(), 0, "FF"), folder.resolve(name), Progress.NONE);

        assertThat(open.isAt(folder.resolve(name))).isTrue();
        assertThat(file).hasBinaryContent(hex("FF 01 02 03"));
        assertThat(folder.resolve("link")).isSymbolicLink();
        assertThat(names(folder)).containsExactly("a", "link");
        assertThat(names(journals)).isEmpty();
    }

    @Test
    void savingUnderAnotherNameLeavesTheFirstFile() throws IOException {
        Path file = file("a", hex("01 02"));
        Stamp before = Stamp.of(file);

        OpenFile.saveAs(insert(open(file).saved(), 1, "AA"), folder.resolve("b"), Progress.NONE);

        assertThat(folder.resolve("b")).hasBinaryContent(hex("01 AA 02"));
        assertThat(Stamp.of(file)).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void historyCopiesAndOtherTabsOutliveAnySeriesOfSaves(boolean inPlace) throws IOException {
        Path file = file("a", noise(20_000, 1));
        if (inPlace) {
            link(file);
        }
        Random random = new Random(7);
        OpenFile open = open(file, new WatchedDisk(), AS_LARGE);
        List<Snapshot> held = new ArrayList<>(List.of(open.saved()));
        List<byte[]> expected = new ArrayList<>(List.of(noise(20_000, 1)));
        for (int round = 0; round < 40; round++) {
            Snapshot from = held.get(random.nextInt(held.size()));
            long start = random.nextLong(from.size() + 1);
            Range range = Range.ofLength(start, random.nextInt(3000)).clampTo(from.range());
            Snapshot put = random.nextBoolean()
                    ? Snapshot.of(noise((int) range.length(), round))
                    : from.slice(0, random.nextLong(from.size() / 4 + 1));
            Snapshot edited = from.replace(range, put);
            byte[] bytes = edited.toByteArray();

            open.save(edited, Progress.NONE);

            assertThat(file).hasBinaryContent(bytes);
            held.addAll(List.of(edited, open(file, new Disk(), AS_LARGE).saved()));
            expected.addAll(List.of(bytes, bytes));
        }
        for (int i = 0; i < held.size(); i++) {
            assertThat(held.get(i).toByteArray()).isEqualTo(expected.get(i));
            assertThat(Salvage.of(held.get(i))).isEmpty();
        }
    }

    @Test
    void bytesKeptFromALargeJournalStayReadableAfterItIsDeleted() throws IOException {
        Path file = file("a", noise(600_000, 1));
        Path other = link(file);
        OpenFile open = open(file, new Disk(), AS_LARGE);
        Snapshot copied = open.saved();

        open.save(insert(copied, 0, "FF").slice(0, 400_000), Progress.NONE);

        assertThat(names(journals)).isEmpty();
        assertThat(other).hasSize(400_000).hasSameBinaryContentAs(file);
        assertThat(copied.toByteArray()).isEqualTo(noise(600_000, 1));
    }

    @ParameterizedTest
    @ValueSource(ints = {0600, 0755, 04750})
    @DisabledOnOs(OS.WINDOWS)
    void theModeStays(int mode) throws IOException {
        Path file = Files.setAttribute(file("a", hex("01")), "unix:mode", mode);

        Storage.save(Snapshot.of(hex("02")), file, Progress.NONE);

        assertThat((Integer) Files.getAttribute(file, "unix:mode") & 07777).isEqualTo(mode);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theUmaskDecidesTheModeOfANewFile() throws IOException {
        Storage.save(Snapshot.EMPTY, folder.resolve("new"), Progress.NONE);

        assertThat(Files.getPosixFilePermissions(folder.resolve("new")))
                .isEqualTo(Files.getPosixFilePermissions(file("plain", hex(""))));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void ownerAndGroupStay() throws Exception {
        Path file = file("a", hex("01"));
        tool("chown", "4321:4322", file);

        Storage.save(Snapshot.of(hex("02")), file, Progress.NONE);

        assertThat(Files.readAttributes(file, "unix:uid,gid")).isEqualTo(Map.of("uid", 4321, "gid", 4322));
    }

    @Test
    void extendedAttributesStay() throws IOException {
        Path file = file("a", hex("01"));
        assumeTrue(Files.getFileStore(file).supportsFileAttributeView("user"), "no extended attributes here");
        Files.setAttribute(file, "user:origin", hex("CA FE"));

        Storage.save(Snapshot.of(hex("02")), file, Progress.NONE);

        assertThat(Files.getAttribute(file, "user:origin")).isEqualTo(hex("CA FE"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void accessControlListsStay() throws Exception {
        Path file = file("a", hex("01"));
        tool("setfacl", "-m", "u:4321:rw", file);
        String before = tool("getfacl", "-cnp", file);

        Storage.save(Snapshot.of(hex("02")), file, Progress.NONE);

        assertThat(tool("getfacl", "-cnp", file)).isEqualTo(before).contains("4321");
    }

    @Test
    void aLinkToAMissingFileStaysALink() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a"));

        Storage.save(Snapshot.of(hex("01")), link, Progress.NONE);

        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("a")).hasBinaryContent(hex("01"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void streamedContentReachesBothHardLinksEvenWhenReadFromThem() throws IOException {
        Path file = file("a", noise(100_000, 1));
        Path other = link(file);
        Snapshot bytes = Storage.open(file);

        Storage.write(file, out -> {
            try (out) {
                bytes.concat(bytes).writeTo(out, Progress.NONE);
            }
        });

        assertThat(other).hasBinaryContent(bytes.concat(bytes).toByteArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"create temporary", "rename temporary"})
    void aFolderThatRefusesLeadsToAWriteInPlace(String refused) throws IOException {
        Path file = file("a", hex("01 02"));
        WatchedDisk disk = new WatchedDisk();
        disk.hook = step -> {
            if (step.equals(refused)) {
                throw new AccessDeniedException(folder.toString());
            }
        };
        OpenFile open = open(file, disk, AS_LARGE);

        open.save(insert(open.saved(), 1, "AA"), Progress.NONE);

        assertThat(file).hasBinaryContent(hex("01 AA 02"));
        assertThat(disk.steps).contains("rename journal");
        assertThat(names(folder)).containsExactly("a");
        assertThat(names(journals)).isEmpty();
    }

    @Test
    void anOwnerThatCannotBeKeptLeadsToAWriteInPlace() throws IOException {
        Path file = file("a", hex("01 02"));
        String key = Stamp.of(file).key();
        Disk disk = new WatchedDisk() {
            @Override
            boolean copyAttributes(Path model, Path copy) {
                return false;
            }
        };

        open(file, disk, AS_LARGE).save(Snapshot.of(hex("03")), Progress.NONE);

        assertThat(file).hasBinaryContent(hex("03"));
        assertThat(Stamp.of(file).key()).isEqualTo(key);
    }

    @Test
    void theBytesAreForcedBeforeTheRenameAndTheFolderAfterIt() throws IOException {
        WatchedDisk disk = new WatchedDisk();

        open(file("a", hex("01")), disk, AS_LARGE).save(Snapshot.of(hex("02")), Progress.NONE);

        assertThat(disk.steps).containsSequence("write", "resize", "force", "rename temporary", "force folder");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theJournalIsOnDiskBeforeTheFileIsTouchedAndTheFileBeforeTheJournalGoes() throws IOException {
        Path file = file("a", hex("01"));
        link(file);
        WatchedDisk disk = new WatchedDisk();

        open(file, disk, AS_LARGE).save(Snapshot.of(hex("02")), Progress.NONE);

        assertThat(disk.steps).containsSequence("force", "rename journal", "force folder", "write", "force", "delete");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReadOnlyFileOpensButIsNotSaved() throws IOException {
        Path file = Files.setAttribute(file("a", hex("01")), "unix:mode", 0444);
        OpenFile open = open(file);

        assertThat(open.isReadOnly()).isTrue();
        assertThatThrownBy(() -> open.save(Snapshot.EMPTY, Progress.NONE)).hasMessage(file + ": is read-only");
        assertThat(file).hasBinaryContent(hex("01"));
    }

    @Test
    void tooLittleSpaceIsFoundBeforeAnythingIsWritten() throws IOException {
        WatchedDisk disk = new WatchedDisk();
        disk.free = 100_000;
        OpenFile open = open(file("a", noise(200_000, 1)), disk, AS_LARGE);

        assertThatThrownBy(() -> open.save(insert(open.saved(), 0, "FF"), Progress.NONE))
                .hasMessageContainingAll("not enough space", "195.3 KiB", "97.7 KiB is free");
        assertThat(disk.steps).isEmpty();
    }

    @Test
    void aFailureNamesTheFileAndTheCause() {
        Path nowhere = folder.resolve("none/a");

        assertThat(catchThrowable(() -> Storage.save(Snapshot.EMPTY, nowhere, Progress.NONE)))
                .hasMessage(nowhere + ": there is no folder " + nowhere.getParent());
        assertThat(catchThrowable(() -> Storage.save(Snapshot.EMPTY, folder, Progress.NONE)))
                .hasMessage(folder + ": is a folder, not a file");
    }
}
