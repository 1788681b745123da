package dev.octavo.ui.kit;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** Starts all work that grows with the file, so that the UI thread never waits on it. */
public final class Jobs {
    private final Executor threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "octavo-job");
        thread.setDaemon(true);
        return thread;
    });
    private final Notices notices;
    private final Set<Job> running = new HashSet<>();
    private final ObservableList<Job> titled = FXCollections.observableArrayList();

    public Jobs(Notices notices) {
        this.notices = notices;
    }

    /**
     * Starts work and hands its result to the UI thread; a failure becomes a notice. If it takes more than a moment the
     * status bar shows its title, such as "Saving disk.img", with its progress and a way to cancel it.
     */
    public <T> Job run(String title, Work<T> work, Consumer<T> onResult) {
        Job job = new Job(
                title,
                failure -> notices.error(Problems.describe(failure)),
                () -> notices.warn(title + " was cancelled."));
        running.add(job);
        if (!title.isEmpty()) {
            titled.add(job);
        }
        job.whenEnded(() -> {
            running.remove(job);
            titled.remove(job);
        });
        threads.execute(() -> job.perform(work, onResult));
        return job;
    }

    /** As {@link #run}, for work that the user did not ask for and that the status bar does not show. */
    public <T> Job quietly(Work<T> work, Consumer<T> onResult) {
        return run("", work, onResult);
    }

    /** Returns a slot for work of which only the newest result matters, such as a preview. */
    public Slot slot() {
        return new Slot();
    }

    /** Returns the running jobs that have a title, oldest first. */
    public ObservableList<Job> titled() {
        return titled;
    }

    /** Words a refusal that lasts until the job with this title ends. */
    public static String underWay(String title) {
        return title + " is under way. Wait for it, or press Escape to cancel it.";
    }

    public boolean isIdle() {
        return running.isEmpty();
    }

    public void cancelAll() {
        running.forEach(Job::cancel);
    }

    /** Holds one job: starting another cancels it, so a stale result never arrives. */
    public final class Slot {
        private @Nullable Job job;

        private Slot() {}

        public <T> Job run(String title, Work<T> work, Consumer<T> onResult) {
            cancel();
            Job started = Jobs.this.run(title, work, onResult);
            job = started;
            // A job that was kept would keep all that its callbacks refer to.
            return started.whenEnded(() -> {
                if (started.equals(job)) {
                    job = null;
                }
            });
        }

        public <T> Job quietly(Work<T> work, Consumer<T> onResult) {
            return run("", work, onResult);
        }

        public boolean isRunning() {
            return job != null;
        }

        public void cancel() {
            if (job != null) {
                job.drop();
                job = null;
            }
        }
    }
}
