package dev.octavo.model.storage;

import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Deals with what a save left behind when its process died. */
record Settler(Disk disk, Path journals) {
    /** Has a second thread that opens the same file wait for the first, and not take its work for a live save. */
    private static final Object SETTLING = new Object();

    /**
     * Makes a file whole if a write in place was cut off, and removes the litter of dead saves of any file.
     *
     * @return what the user should be told
     */
    List<Settlement> settle(Path file) throws IOException {
        List<Settlement> settlements = new ArrayList<>();
        for (Path journal : Claim.list(journals)) {
            if (Format.TEMPORARY.names(journal) || journal.toString().endsWith(RollbackJournal.PARTIAL)) {
                removeLitter(journal);
            } else if (Format.ROLLBACK.names(journal) && Files.isRegularFile(file)) {
                settleIfNamedFor(file, journal).ifPresent(settlements::add);
            }
        }
        return settlements;
    }

    private void removeLitter(Path litter) {
        try (Claim claim = Claim.take(litter).orElse(null)) {
            if (claim != null && (!Format.TEMPORARY.names(litter) || Temporary.removeLitter(claim, disk))) {
                disk.delete(litter);
            }
        } catch (IOException leftForLater) {
            // Litter of another file is no reason to refuse this one.
        }
    }

    private Optional<Settlement> settleIfNamedFor(Path file, Path journal) throws IOException {
        boolean byPath = RollbackJournal.isNamedForPath(journal, file.toRealPath());
        if (!byPath && !RollbackJournal.isNamedForInode(journal, Stamp.of(file))) {
            return Optional.empty();
        }
        synchronized (SETTLING) {
            return settle(file, journal, byPath);
        }
    }

    private Optional<Settlement> settle(Path file, Path journal, boolean byPath) throws IOException {
        try (Claim claim = Claim.take(journal).orElse(null)) {
            if (claim == null) {
                if (Files.exists(journal)) {
                    throw new FileSystemException(
                            file.toString(), null, "a save of it is under way; try again when that is done");
                }
                return Optional.empty();
            }
            RollbackJournal.verify(claim.bytes());
            RollbackJournal stored = RollbackJournal.read(claim.bytes());
            boolean ours = byPath
                    || stored.key().equals(Stamp.of(file).key())
                    || (Files.exists(stored.file()) && Files.isSameFile(stored.file(), file));
            return ours ? makeWhole(file.toRealPath(), claim, stored) : Optional.empty();
        } catch (Format.Unreadable unreadable) {
            return Optional.of(new Settlement(
                    false,
                    "a save was cut off and the file may be half written, but the journal " + unreadable.getMessage()
                            + "; it is kept as " + journal));
        }
    }

    private Optional<Settlement> makeWhole(Path file, Claim claim, RollbackJournal journal) throws IOException {
        Patch.Stage stage;
        try (FileChannel channel = FileChannel.open(file)) {
            stage = journal.patch().stageOf(Snapshot.of(new ChannelSource(file, channel, channel.size())));
        }
        if (stage == Patch.Stage.FOREIGN) {
            claim.setAside();
            return Optional.of(new Settlement(
                    false,
                    "a save was cut off and another program has changed the file since, so it was left as it is;"
                            + " the journal is kept as " + claim.path()));
        }
        try (FileChannel channel = stage == Patch.Stage.MIXED ? disk.open(file) : FileChannel.open(file)) {
            if (stage == Patch.Stage.MIXED) {
                journal.rollBack(disk, file, channel);
            } else if (Disk.POSIX) {
                // The dead process may have left its last writes in the cache only.
                disk.force(channel);
            }
        } catch (IOException failure) {
            return Optional.of(new Settlement(
                    false,
                    "a save was cut off and the file is half written, but it cannot be put right: "
                            + Failures.reason(failure)));
        }
        disk.delete(claim.path());
        return stage == Patch.Stage.MIXED
                ? Optional.of(new Settlement(true, "a save was cut off, so the file was put back as it was before"))
                : Optional.empty();
    }
}
