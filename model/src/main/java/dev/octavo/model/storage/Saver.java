package dev.octavo.model.storage;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Chooses how to save, and saves by rename. Either way the file ends as the old bytes or the new. */
record Saver(Disk disk, Path journals) {
    /** Up to this size a file is copied when opened for editing, and rewriting it whole is no waste. */
    static final long SMALL = 16L << 20;

    /** A byte written in place goes to the journal twice and to the file once. */
    private static final int IN_PLACE_COST = 3;

    static Saver standard() {
        return new Saver(new Disk(), Folders.current().state().resolve("saving"));
    }

    Settler settler() {
        return new Settler(disk, journals);
    }

    /** Returns the file as it is once any unfinished save of it is settled. */
    Target target(Path file) throws IOException {
        settler().settle(file);
        return Target.of(file);
    }

    /**
     * Returns the file's new stamp.
     *
     * @param known what the file held at some time, which spares writing what is there already if it still does
     */
    Stamp save(Snapshot bytes, Target target, @Nullable Version known, Progress progress) throws IOException {
        Set<FileSource> sources = FileSource.in(bytes);
        Payload.requireIntact(sources);
        Stamp stamp = target.stamp();
        Payload payload = new Payload.Ready(bytes, progress);
        if (stamp == null) {
            Space.require(disk, target.folder(), bytes, progress);
            return replace(payload, target, made -> List.of(), progress);
        }
        List<Range> ranges = held(stamp, known, sources)
                .map(held -> Patch.differences(held, bytes))
                .orElse(everything(bytes, stamp));
        if (target.isHardLinked()) {
            return writeInPlace(bytes, target, ranges, progress);
        }
        if (stamp.size() > SMALL
                && ranges.stream().mapToLong(Range::length).sum() < bytes.size() / IN_PLACE_COST
                && canWriteInPlace(target)) {
            return writeInPlace(bytes, target, ranges, progress);
        }
        if (Files.isWritable(target.folder())) {
            Space.require(disk, target.folder(), bytes, progress);
        }
        return replace(payload, target, made -> ranges, progress);
    }

    void write(Storage.Content content, Target target) throws IOException {
        Payload payload = new Payload.Streamed(content);
        if (target.isHardLinked()) {
            save(payload.toSnapshot(), target, null, Progress.NONE);
        } else {
            replace(payload, target, made -> everything(made, Objects.requireNonNull(target.stamp())), Progress.NONE);
        }
    }

    /** Writes in place after all if the folder, the file's attributes or the rename itself stand in the way. */
    private Stamp replace(Payload payload, Target target, Function<Snapshot, List<Range>> changes, Progress progress)
            throws IOException {
        try (Temporary temporary = Temporary.in(target.folder(), disk, journals)) {
            if (!prepare(temporary.path(), target)) {
                Snapshot bytes = payload.toSnapshot();
                return writeInPlace(bytes, target, changes.apply(bytes), progress);
            }
            Stamp written = fill(temporary.path(), payload, target);
            progress.report(written.size(), written.size());
            target.requireUnchanged();
            if (!rename(temporary.path(), target)) {
                Snapshot bytes = Version.read(temporary.path(), 0).bytes();
                return writeInPlace(bytes, target, changes.apply(bytes), progress);
            }
            disk.forceFolder(target.folder());
            return Stamp.find(target.path()).filter(written::looksLike).orElse(written);
        }
    }

    /** Creates the temporary file, and returns whether it can stand for the target in all but its bytes. */
    private boolean prepare(Path temporary, Target target) throws IOException {
        try {
            disk.create(temporary, target.stamp() != null);
        } catch (FileSystemException refused) {
            if (target.stamp() == null) {
                throw refused;
            }
            return false;
        }
        return target.stamp() == null || disk.copyAttributes(target.path(), temporary);
    }

    private Stamp fill(Path temporary, Payload payload, Target target) throws IOException {
        try (FileChannel channel = disk.open(temporary)) {
            SparseOutput out = new SparseOutput(disk, channel.truncate(0));
            payload.writeTo(out);
            out.finish();
        }
        if (target.stamp() != null && Files.exists(target.path())) {
            Attributes.copyMode(target.path(), temporary);
        }
        return Stamp.of(temporary);
    }

    /** Returns false if the target stays put, as one that is open does on Windows and one that is mounted on Linux. */
    private boolean rename(Path temporary, Target target) throws IOException {
        try {
            disk.rename(temporary, target.path());
            return true;
        } catch (FileSystemException refused) {
            if (target.stamp() == null || refused instanceof NoSuchFileException) {
                throw refused;
            }
            return false;
        }
    }

    private Stamp writeInPlace(Snapshot bytes, Target target, List<Range> ranges, Progress progress)
            throws IOException {
        try (FileChannel file = disk.open(target.path())) {
            return new InPlaceSave(disk, journals, target, file).write(bytes, ranges, progress);
        }
    }

    /** A running program cannot be opened for writing, and a journal needs a folder. */
    private boolean canWriteInPlace(Target target) {
        try {
            disk.open(target.path()).close();
            return Files.isWritable(Files.createDirectories(journals, Disk.permissions("rwx------")));
        } catch (IOException refused) {
            return false;
        }
    }

    /** Returns what the stamped file holds, if that can be said in the pieces of the bytes being saved. */
    private static Optional<Snapshot> held(Stamp stamp, @Nullable Version known, Set<FileSource> sources) {
        if (known != null && stamp.showsNoWriteSince(known.stamp())) {
            return Optional.of(known.bytes());
        }
        return sources.stream()
                .filter(source -> source.mirrors(stamp))
                .findFirst()
                .map(Snapshot::of);
    }

    private static List<Range> everything(Snapshot bytes, Stamp file) {
        return List.of(new Range(0, Math.max(bytes.size(), file.size())));
    }
}
