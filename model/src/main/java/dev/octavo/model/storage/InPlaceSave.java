package dev.octavo.model.storage;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;

/** One write into a file itself, behind a journal from which it is taken back if it fails or its process dies. */
final class InPlaceSave {
    /** A journal up to this size is held in memory afterwards, so that small saves leave no file open. */
    private static final int SMALL_JOURNAL = 256 * 1024;

    private final Disk disk;
    private final Path journals;
    private final Target target;
    private final Stamp before;
    private final FileChannel file;
    private final CompletableFuture<Void> over = new CompletableFuture<>();
    private volatile boolean exiting;
    private boolean fileIsWhole = true;

    /** Whether sources read the bytes that they kept from the journal's channel, which must then stay open. */
    private boolean journalIsNeeded;

    InPlaceSave(Disk disk, Path journals, Target target, FileChannel file) {
        this.disk = disk;
        this.journals = journals;
        this.target = target;
        this.file = file;
        before = Objects.requireNonNull(target.stamp());
    }

    /** Writes the ranges, outside which the file must hold the bytes already. Returns the file's new stamp. */
    Stamp write(Snapshot bytes, List<Range> ranges, Progress progress) throws IOException {
        Space.require(
                disk, target.folder(), bytes.slice(Math.min(before.size(), bytes.size()), bytes.size()), progress);
        Patch patch = Patch.of(Snapshot.of(new ChannelSource(target.path(), file, before.size())), bytes, ranges);
        AtExit atExit = new AtExit(this::stopAndWait);
        try {
            return write(patch, FileSource.in(bytes), untilExit(progress));
        } finally {
            over.complete(null);
            atExit.cancel();
        }
    }

    private Stamp write(Patch patch, Set<FileSource> sources, Progress progress) throws IOException {
        RollbackJournal planned = new RollbackJournal(target.path(), before.key(), before.modified(), patch);
        long journalled = planned.body().size();
        long whole = journalled + patch.written();
        Claim claim = createJournal();
        try {
            RollbackJournal journal = store(planned, claim, progress.within(0, whole));
            Payload.requireIntact(sources);
            target.requireUnchanged();
            List<FileSource> readers = FileSource.readersOf(before);
            journalIsNeeded = !readers.isEmpty() && claim.channel().size() > SMALL_JOURNAL;
            return apply(journal, readers, progress.within(journalled, whole));
        } finally {
            finish(claim);
        }
    }

    private Stamp apply(RollbackJournal journal, List<FileSource> readers, Progress progress) throws IOException {
        Patch patch = journal.patch();
        for (Patch.Hunk hunk : patch.hunks()) {
            readers.forEach(reader -> reader.keep(hunk.offset(), hunk.before()));
        }
        fileIsWhole = false;
        try {
            patch.apply(disk, file, progress);
        } catch (IOException | RuntimeException failure) {
            rollBack(journal, failure);
            fileIsWhole = true;
            restamp(readers, patch.oldSize());
            throw failure;
        }
        fileIsWhole = true;
        return restamp(readers, patch.newSize());
    }

    private void stopAndWait() {
        exiting = true;
        over.join();
    }

    private Progress untilExit(Progress progress) {
        return (done, total) -> {
            if (exiting) {
                throw new CancellationException("The process is ending");
            }
            progress.report(done, total);
        };
    }

    private Claim createJournal() throws IOException {
        try {
            return Claim.create(disk, journals, RollbackJournal.prefix(target.path(), before), RollbackJournal.PARTIAL);
        } catch (IOException failure) {
            throw new IOException(
                    "it must be written in place, and no journal can be kept in " + journals + ": "
                            + Failures.reason(failure),
                    failure);
        }
    }

    /** Returns the journal as stored, which no longer depends on the file or on any other source. */
    private RollbackJournal store(RollbackJournal planned, Claim claim, Progress progress) throws IOException {
        Space.require(disk, journals, planned.body(), progress);
        SparseOutput out = new SparseOutput(disk, claim.channel());
        planned.writeTo(out, progress);
        out.finish();
        claim.changeExtension(disk, Format.ROLLBACK.extension());
        Snapshot stored = claim.bytes();
        return RollbackJournal.read(stored.size() <= SMALL_JOURNAL ? Snapshot.of(stored.toByteArray()) : stored);
    }

    private void rollBack(RollbackJournal journal, Exception cause) throws IOException {
        try {
            journal.rollBack(disk, target.path(), file);
        } catch (IOException failure) {
            failure.addSuppressed(cause);
            throw new IOException(
                    Failures.reason(failure)
                            + "; the file is half written, and will be put back when Octavo next opens or saves it",
                    failure);
        }
    }

    private Stamp restamp(List<FileSource> readers, long size) throws IOException {
        Stamp after = Stamp.of(target.path());
        if (!after.key().equals(before.key()) || after.size() != size) {
            throw new ChangedException(target.path(), "another program changed it while it was being written");
        }
        readers.forEach(reader -> reader.noteOwnWrite(before, after));
        return after;
    }

    private void finish(Claim claim) {
        try {
            try {
                if (fileIsWhole) {
                    disk.delete(claim.path());
                    disk.forceFolder(journals);
                }
            } finally {
                if (journalIsNeeded) {
                    claim.release();
                } else {
                    claim.close();
                }
            }
        } catch (IOException leftForLater) {
            // The next open finds the file whole and removes the journal.
        }
    }
}
