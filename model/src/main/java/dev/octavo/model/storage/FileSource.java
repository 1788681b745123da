package dev.octavo.model.storage;

import dev.octavo.model.document.ByteSource;
import dev.octavo.model.document.Piece;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.stream.Stream;

/**
 * A file's bytes as they were when it was opened. Octavo's own saves cannot change them: a rename leaves the open file
 * alone, and a write in place first has every source {@link #keep} what it overwrites. Other programs can, which
 * {@link #isIntact} tells.
 */
final class FileSource implements ByteSource {
    private static final Set<FileSource> LIVE = Collections.newSetFromMap(new WeakHashMap<>());
    private static final Path DESCRIPTORS = Path.of("/proc/self/fd");

    private final ChannelSource disk;
    private final Stamp opened;
    private final ReadWriteLock lock = new ReentrantReadWriteLock();

    /** Pieces of {@link #disk} at their own offsets, and between them the kept bytes. */
    private volatile Snapshot view;

    private volatile Stamp expected;
    private volatile long lastRead = System.nanoTime();

    private FileSource(ChannelSource disk, Stamp opened) {
        this.disk = disk;
        this.opened = opened;
        view = Snapshot.of(disk);
        expected = opened;
    }

    /** Takes over a channel that was opened after the stamp was taken. */
    static FileSource of(Path file, FileChannel channel, Stamp stamp) {
        return register(new FileSource(new ChannelSource(file, channel, stamp.size()), stamp));
    }

    /** Returns the sources that a snapshot may still need. */
    static List<FileSource> live() {
        synchronized (LIVE) {
            return new ArrayList<>(LIVE);
        }
    }

    /** Returns the live sources that read the stamped file, by whichever name. */
    static List<FileSource> readersOf(Stamp file) {
        return live().stream()
                .filter(source -> source.opened.key().equals(file.key()))
                .toList();
    }

    static Set<FileSource> in(Snapshot bytes) {
        Set<FileSource> sources = new LinkedHashSet<>();
        for (Piece piece : bytes.pieces()) {
            if (piece.source() instanceof FileSource source) {
                sources.add(source);
            }
        }
        return sources;
    }

    @Override
    public long size() {
        return disk.size();
    }

    @Override
    public void read(long offset, byte[] into, int at, int length) throws IOException {
        readView(bytes -> bytes.read(offset, into, at, length));
    }

    @Override
    public void read(long offset, ByteBuffer into) throws IOException {
        readView(bytes -> bytes.read(offset, into));
    }

    /** Reads from an offset straight into a buffer, if the file still has those bytes, and returns whether it did. */
    boolean readDirectly(long offset, ByteBuffer into) throws IOException {
        lock.readLock().lock();
        try {
            List<Piece> parts =
                    view.slice(Range.ofLength(offset, into.remaining())).pieces();
            return parts.size() == 1 && isOnDisk(parts.get(0)) && disk.channel().read(into, offset) > 0;
        } finally {
            lock.readLock().unlock();
        }
    }

    Path file() {
        return disk.file();
    }

    boolean wasReadSince(long nanoTime) {
        return lastRead - nanoTime >= 0;
    }

    /** Returns whether the stamped file holds exactly these bytes. */
    boolean mirrors(Stamp file) {
        return file.showsNoWriteSince(opened);
    }

    /** Returns false if another program may have written to the file since it was opened. */
    boolean isIntact() throws IOException {
        Optional<Stamp> named = stampByName();
        if (named.isPresent()) {
            return named.get().showsNoWriteSince(expected);
        }
        return disk.channel().size() == expected.size()
                && stampByDescriptor().map(expected::looksLike).orElse(true);
    }

    /** Returns a source of what these offsets hold now, as far as the file still reaches. */
    FileSource asItIsNow() throws IOException {
        Stamp now = stampByName().or(this::stampByDescriptor).orElse(expected).aged();
        return register(new FileSource(
                new ChannelSource(file(), disk.channel(), disk.channel().size()), now));
    }

    /** Returns a piece of this source with what was kept as it is, and the rest taken from {@link #asItIsNow}. */
    Snapshot carryOver(Piece piece, FileSource fresh) {
        Snapshot now = Snapshot.of(fresh);
        Snapshot result = Snapshot.EMPTY;
        for (Piece part :
                view.slice(Range.ofLength(piece.offset(), piece.length())).pieces()) {
            Range range = Range.ofLength(part.offset(), part.length());
            result = result.concat(
                    isOnDisk(part) ? now.slice(range.clampTo(now.range())) : Snapshot.ofPieces(List.of(part)));
        }
        return result;
    }

    /** Takes a copy of what the file holds at an offset, to read in its place from now on. */
    void keep(long offset, Snapshot held) {
        lock.writeLock().lock();
        try {
            for (Piece part : view.slice(Range.ofLength(offset, held.size()).clampTo(view.range()))
                    .pieces()) {
                if (isOnDisk(part)) {
                    Range range = Range.ofLength(part.offset(), part.length());
                    view = view.replace(range, held.slice(range.shift(-offset)));
                }
            }
        } finally {
            lock.writeLock().unlock();
        }
    }

    /** Notes that it was Octavo that took the file from one stamp to the other. */
    void noteOwnWrite(Stamp before, Stamp after) {
        if (before.showsNoWriteSince(expected)) {
            expected = after;
        }
    }

    private void readView(Reading reading) throws IOException {
        lastRead = System.nanoTime();
        lock.readLock().lock();
        try {
            reading.from(view);
        } finally {
            lock.readLock().unlock();
        }
    }

    private boolean isOnDisk(Piece part) {
        return disk.equals(part.source());
    }

    private Optional<Stamp> stampByName() {
        return stampAt(file());
    }

    /** Finds a file that was renamed, replaced or deleted. Java cannot ask a channel; Linux lists what is open. */
    private Optional<Stamp> stampByDescriptor() {
        try (Stream<Path> descriptors = Files.list(DESCRIPTORS)) {
            return descriptors.map(this::stampAt).flatMap(Optional::stream).findFirst();
        } catch (IOException | UncheckedIOException notLinux) {
            return Optional.empty();
        }
    }

    private Optional<Stamp> stampAt(Path path) {
        try {
            return Optional.of(Stamp.of(path)).filter(stamp -> stamp.key().equals(opened.key()));
        } catch (IOException unreachable) {
            return Optional.empty();
        }
    }

    private static FileSource register(FileSource source) {
        synchronized (LIVE) {
            LIVE.add(source);
        }
        return source;
    }

    @FunctionalInterface
    private interface Reading {
        void from(Snapshot view) throws IOException;
    }
}
