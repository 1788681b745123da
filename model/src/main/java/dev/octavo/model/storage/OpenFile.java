package dev.octavo.model.storage;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file being edited, which knows what it held when it was last read or saved. Any thread may use it. */
public final class OpenFile {
    private final Saver saver;
    private final Path path;

    /** Whether the kernel makes up the bytes as they are read, as under /proc. */
    private final boolean generated;

    private volatile Version version;
    private volatile boolean readOnly;

    /** The last stamp whose bytes were compared with ours and found to differ. */
    private @Nullable Stamp compared;

    private OpenFile(Saver saver, Path path, Version version, boolean generated) {
        this.saver = saver;
        this.path = path.toAbsolutePath();
        this.version = version;
        this.generated = generated;
    }

    /** Opens a file for editing. A small one is copied, so that nothing another program does can harm the edits. */
    public static OpenFile open(Path file, Consumer<Settlement> settlements) throws IOException {
        return open(Saver.standard(), file, Saver.SMALL, settlements);
    }

    /** Opens a file for one pass over it, which is not worth a copy. */
    public static OpenFile openBriefly(Path file, Consumer<Settlement> settlements) throws IOException {
        return open(Saver.standard(), file, Version.UNTRUSTED_SIZE, settlements);
    }

    /** Makes a file hold the bytes, whatever it holds now, and goes on with it as open. */
    public static OpenFile saveAs(Snapshot bytes, Path file, Progress progress) throws IOException {
        Saver saver = Saver.standard();
        Stamp stamp = saver.save(bytes, saver.target(file), null, progress).aged();
        return new OpenFile(saver, file, new Version(stamp, bytes), false);
    }

    static OpenFile open(Saver saver, Path file, long copyLimit, Consumer<Settlement> settlements) throws IOException {
        saver.settler().settle(file).forEach(settlements);
        Version version = Version.read(file, copyLimit);
        boolean generated = version.bytes().size() != version.stamp().size()
                && Stamp.of(file).size() == version.stamp().size();
        OpenFile opened = new OpenFile(saver, file, version, generated);
        opened.readOnly = generated || !Attributes.isWritable(file);
        return opened;
    }

    /** Returns the absolute path, with links as the user gave them. */
    public Path path() {
        return path;
    }

    /** Returns what the file held when it was last read or saved. */
    public Snapshot saved() {
        return version.bytes();
    }

    /** Returns whether the user may not write the file, as of the last {@link #check}. */
    public boolean isReadOnly() {
        return readOnly;
    }

    /** Returns whether the path leads to this file, by whichever link. */
    public boolean isAt(Path other) {
        try {
            return Files.isSameFile(path, other.toAbsolutePath());
        } catch (IOException missing) {
            return path.normalize().equals(other.toAbsolutePath().normalize());
        }
    }

    /** Looks at the disk, after waiting for any save. A small file that was touched but is the same has not changed. */
    public synchronized OutsideChange check() throws IOException {
        if (generated) {
            return OutsideChange.NONE;
        }
        Stamp now = Stamp.find(path).orElse(null);
        if (now == null) {
            readOnly = false;
            return OutsideChange.DELETED;
        }
        readOnly = !Attributes.isWritable(path);
        Stamp known = version.stamp();
        if (now.showsNoWriteSince(known) || holdsSavedBytes(now)) {
            version = new Version(now, saved());
            return OutsideChange.NONE;
        }
        if (!now.key().equals(known.key()) || now.size() == known.size()) {
            return OutsideChange.REWRITTEN;
        }
        return now.size() > known.size() ? OutsideChange.GROWN : OutsideChange.CUT;
    }

    /**
     * Makes the file hold the bytes. If it fails or is cancelled, the file is as it was.
     *
     * @throws ChangedException if that would overwrite another program's work, or mix it in: see {@link Salvage}
     */
    public synchronized void save(Snapshot bytes, Progress progress) throws IOException {
        Target target = target();
        requireUnchanged();
        write(bytes, target, progress);
    }

    /** As {@link #save}, once the user has agreed to lose what another program wrote. */
    public synchronized void overwrite(Snapshot bytes, Progress progress) throws IOException {
        write(bytes, target(), progress);
    }

    /**
     * Throws if saving something made from this file's bytes to the target would lose or mix in another program's work.
     */
    public void requireUnchangedFor(Path target) throws IOException {
        Payload.requireIntact(FileSource.in(saved()));
        if (isAt(target)) {
            requireUnchanged();
        }
    }

    Version version() {
        return version;
    }

    private void requireUnchanged() throws IOException {
        OutsideChange change = check();
        if (change != OutsideChange.NONE && change != OutsideChange.DELETED) {
            throw new ChangedException(path);
        }
    }

    private Target target() throws IOException {
        if (generated) {
            throw new AccessDeniedException(path.toString(), null, "is read-only");
        }
        return saver.target(path);
    }

    private void write(Snapshot bytes, Target target, Progress progress) throws IOException {
        try {
            version = new Version(saver.save(bytes, target, version, progress).aged(), bytes);
        } catch (ChangedException changed) {
            throw changed;
        } catch (IOException | CancellationException failure) {
            noteRollback(target);
            throw failure;
        }
    }

    /** A write that was taken back leaves the old bytes under a new stamp, which is not another program's doing. */
    private void noteRollback(Target target) throws IOException {
        Stamp before = target.stamp();
        if (before != null && before.showsNoWriteSince(version.stamp())) {
            Stamp.find(path).filter(before::looksLike).ifPresent(now -> version = new Version(now, saved()));
        }
    }

    private boolean holdsSavedBytes(Stamp now) throws IOException {
        if (now.size() != saved().size()
                || now.size() > Saver.SMALL
                || now.equals(compared)
                || !Files.isRegularFile(path)
                || Salvage.of(saved()).isPresent()) {
            return false;
        }
        compared = now.aged();
        byte[] found = new byte[SparseOutput.BLOCK];
        try (InputStream in = Files.newInputStream(path)) {
            for (long offset = 0; offset < now.size(); offset += found.length) {
                byte[] ours = saved().read(Range.ofLength(offset, found.length).clampTo(saved().range()));
                if (!Arrays.equals(ours, 0, ours.length, found, 0, in.readNBytes(found, 0, found.length))) {
                    return false;
                }
            }
        }
        return true;
    }
}
