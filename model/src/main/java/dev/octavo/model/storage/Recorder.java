package dev.octavo.model.storage;

import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one document's unsaved edits in a journal, in the background. Only {@link #flush} and {@link #stop} wait for
 * the disk.
 */
public final class Recorder {
    /** Gathers a burst of typing into one write, and leaves most of the promised two seconds to the disk. */
    private static final long DELAY_MILLIS = 400;

    private static final Executor THREADS = task -> new Thread(task, "octavo-journal").start();

    private final Disk disk;
    private final Path folder;
    private final Consumer<IOException> failures;
    private final Executor atOnce;
    private final Executor later;
    private final AtomicBoolean scheduled = new AtomicBoolean();
    private volatile @Nullable Wanted wanted;

    private @Nullable EditJournal journal;
    private @Nullable Logged logged;
    private boolean broken;
    private boolean stopped;

    private record Wanted(String name, @Nullable OpenFile file, Snapshot bytes) {}

    private record Logged(EditJournal.Base base, Snapshot bytes) {}

    /** Failures are told from another thread, once until a write succeeds again. */
    public Recorder(Consumer<IOException> failures) {
        this(
                new Disk(),
                Recovery.standardFolder(),
                failures,
                THREADS,
                CompletableFuture.delayedExecutor(DELAY_MILLIS, TimeUnit.MILLISECONDS, THREADS));
    }

    Recorder(Disk disk, Path folder, Consumer<IOException> failures, Executor atOnce, Executor later) {
        this.disk = disk;
        this.folder = folder;
        this.failures = failures;
        this.atOnce = atOnce;
        this.later = later;
    }

    /**
     * Has the journal hold these bytes soon. Call it again now and then with the same bytes, which writes nothing
     * unless a file that the journal points into has changed.
     *
     * @param file null for a document that was never saved
     */
    public void keep(String name, @Nullable OpenFile file, Snapshot bytes) {
        wanted = new Wanted(name, file, bytes);
        if (scheduled.compareAndSet(false, true)) {
            later.execute(this::flushAndReport);
        }
    }

    /** Has the journal removed at once, because the edits are saved, undone or given up. */
    public void forget() {
        if (wanted != null) {
            wanted = null;
            atOnce.execute(this::flushAndReport);
        }
    }

    /** Does now what was last asked for. */
    public synchronized void flush() throws IOException {
        Wanted next = wanted;
        if (stopped) {
            return;
        }
        if (next == null) {
            replaceJournal(null);
            logged = null;
            broken = false;
        } else {
            log(new Logged(baseOf(next), next.bytes()));
        }
    }

    /** Does what was last asked for and then nothing more. A journal that remains is offered at the next start. */
    public synchronized void stop() throws IOException {
        try {
            flush();
        } finally {
            stopped = true;
            if (journal != null) {
                journal.abandon();
            }
        }
    }

    private void log(Logged goal) throws IOException {
        boolean continues = !broken
                && journal != null
                && logged != null
                && logged.base().equals(goal.base())
                && journal.referencesHold();
        if (continues && goal.equals(logged)) {
            return;
        }
        broken = true;
        if (continues && journal != null) {
            journal.record(goal.bytes(), this::stopIfForgotten);
        } else {
            replaceJournal(startJournal(goal));
        }
        logged = goal;
        broken = false;
    }

    private synchronized void flushAndReport() {
        scheduled.set(false);
        boolean known = broken;
        try {
            flush();
        } catch (IOException failure) {
            if (!known) {
                failures.accept(failure);
            }
        } catch (CancellationException forgotten) {
            // The flush that removes the journal is on its way.
        }
    }

    /** The old journal stays until the new one is whole. */
    private EditJournal startJournal(Logged goal) throws IOException {
        EditJournal fresh = new EditJournal(disk, folder);
        try {
            fresh.begin(goal.base());
            fresh.record(goal.bytes(), this::stopIfForgotten);
            return fresh;
        } catch (IOException | RuntimeException failure) {
            fresh.delete();
            throw failure;
        }
    }

    private void replaceJournal(@Nullable EditJournal fresh) throws IOException {
        EditJournal old = journal;
        journal = fresh;
        if (old != null) {
            old.delete();
        }
    }

    private void stopIfForgotten(long done, long total) {
        if (wanted == null) {
            throw new CancellationException();
        }
    }

    /** A small file that another program has changed is no longer counted on: its copy goes into the journal. */
    private static EditJournal.Base baseOf(Wanted wanted) {
        if (wanted.file() == null) {
            return new EditJournal.Base(wanted.name(), null, Snapshot.EMPTY);
        }
        Version version = wanted.file().version();
        Reference file = Reference.to(wanted.file().path(), version.stamp());
        boolean counts = version.bytes().size() == file.size() && (file.size() > Saver.SMALL || file.holds());
        return new EditJournal.Base(wanted.name(), file, counts ? version.bytes() : Snapshot.EMPTY);
    }
}
