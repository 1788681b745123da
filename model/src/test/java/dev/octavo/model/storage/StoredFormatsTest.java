package dev.octavo.model.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Every later Octavo must read these samples of version 1, which follow docs/saving.md. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The samples hold Unix paths")
class StoredFormatsTest extends StorageTestBase {
    private static final String ROLLBACK = """
            6f637461766f20726f6c6c6261636b20310a00072f646174612f610003313a320de0b6b3a76400000000000000000004
            0000000000000005000000010000000000000002000000000000000200000000000000030304aabbcc3f2be61d
            """;

    private static final String EDITS = """
            6f637461766f20656469747320310a48000000000000001d0001610100072f646174612f6100000000000000040de0b6
            b3a7640000834d77ef50000000000000000207085127a65346000000000000001900072f646174612f62000000000000
            00020de0b6b3a764000030d83fad440000000000000001aa5bc3b41b5300000000000000380000000000000000000000
            0000000000000000000000000000000000000000000000000400000001000000000000000100000000000000035d1476
            e65300000000000000380000000000000001000000000000000200000003000000000000000000000000000000010000
            000200000000000000010000000000000001b3c4fc1b
            """;

    @Test
    void aRollbackJournalOfVersionOneIsSettled() throws IOException {
        Path file = file("a", hex("01 02 AA 04"));
        Files.write(
                Files.createDirectories(journals).resolve(RollbackJournal.prefix(file, Stamp.of(file)) + "x.rollback"),
                sample(ROLLBACK));

        assertThat(Storage.open(file).toByteArray()).isEqualTo(hex("01 02 03 04"));
        assertThat(Files.getLastModifiedTime(file).toInstant()).isEqualTo(Instant.ofEpochSecond(1_000_000_000));
    }

    @Test
    void anEditJournalOfVersionOneIsReplayed() throws IOException {
        Log log = Log.read(Snapshot.of(sample(EDITS)), Progress.NONE);

        Snapshot state = log.replay(file -> Snapshot.of(hex(file.file().endsWith("a") ? "01 02 03 04" : "B0 B1")));

        assertThat(log.file()).isEqualTo(new Reference(Path.of("/data/a"), 4, 1_000_000_000_000_000_000L));
        assertThat(state.toByteArray()).isEqualTo(hex("01 AA B1 03 04 08 07 08"));
    }

    @Test
    void aNoteOfVersionOneLeadsToItsTemporaryFileAndNoOther() throws IOException {
        file(".octavo-x.tmp", hex("01"));
        file(".octavo-y.tmp", hex("01"));
        Path note = Files.createDirectories(journals).resolve("x.temporary");
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(note))) {
            out.writeBytes("octavo temporary 1\n");
            out.writeUTF(folder.toString());
        }

        Storage.open(file("a", hex("")));

        assertThat(names(folder)).containsExactly(".octavo-y.tmp", "a");
    }

    @Test
    void aRecentListOfVersionOneIsReadAndExtended() throws IOException {
        RecentFiles recent = new RecentFiles(
                Files.writeString(home.resolve("list"), "octavo recent 1\nfile:///data/a%20b\nfile:///data/c\n"));

        recent.write(RecentFiles.with(Path.of("/data/c"), recent.list()));
        recent.write(RecentFiles.with(Path.of("/data/two\nlines"), recent.list()));

        assertThat(recent.list())
                .containsExactly(Path.of("/data/two\nlines"), Path.of("/data/c"), Path.of("/data/a b"));
    }

    @Test
    void aNewerRecentListIsRefused() throws IOException {
        RecentFiles recent = new RecentFiles(Files.writeString(home.resolve("list"), "octavo recent 2\n"));

        assertThatThrownBy(recent::list).hasMessageContaining("newer Octavo");
    }

    @Test
    void eachPlatformHasItsUsualFolders() {
        Path user = Path.of("/home/u");

        assertThat(Folders.of("Linux", user, Map.of("XDG_CONFIG_HOME", "/c", "XDG_DATA_HOME", "relative")))
                .isEqualTo(new Folders(
                        Path.of("/c/octavo"),
                        user.resolve(".local/share/octavo"),
                        user.resolve(".local/state/octavo")));
        assertThat(Folders.of("Mac OS X", user, Map.of()).state())
                .isEqualTo(user.resolve("Library/Application Support/Octavo/state"));
        assertThat(Folders.of("Windows 11", user, Map.of("LOCALAPPDATA", "/l")).state())
                .isEqualTo(Path.of("/l/Octavo"));
    }

    private static byte[] sample(String lines) {
        return hex(lines.replace("\n", ""));
    }
}
