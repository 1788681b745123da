package dev.octavo.ui.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javafx.application.Platform;

/** Work running in the background. Its callbacks run on the UI thread, so they can be set just after it is started. */
public final class Job {
    private final String title;
    private final List<Runnable> whenEnded = new ArrayList<>();
    private final Runnable onGivenUp;
    private Consumer<Throwable> onFailure;
    private Runnable onStopped = () -> {};
    private boolean committing;
    private volatile boolean cancelled;
    private volatile double fraction = -1;

    Job(String title, Consumer<Throwable> onFailure, Runnable onGivenUp) {
        this.onGivenUp = onGivenUp;
        this.title = title;
        this.onFailure = onFailure.andThen(failure -> onStopped.run());
    }

    public String title() {
        return title;
    }

    /** Returns how much is done, from 0 to 1, or a negative number if that is not known. */
    public double fraction() {
        return fraction;
    }

    /** Asks the work to stop at its next report. Its result, should it still come, is dropped. */
    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled;
    }

    /** Marks work that changes the world, such as a save: if it finishes, its result counts, cancelled or not, and if it stops short the user is told. */
    public Job committing() {
        committing = true;
        return this;
    }

    public boolean isCommitting() {
        return committing;
    }

    /** Handles a failure in place of the usual notice. {@link Problems#describe} words it. */
    public Job onFailure(Consumer<Throwable> handler) {
        onFailure = handler;
        return this;
    }

    /** Sets what to do if no result comes: the job was cancelled, though not by its slot, or failed with no handler. */
    public Job onStopped(Runnable action) {
        onStopped = action;
        return this;
    }

    /** Adds what to do however the job ends. It runs before the result or the failure is handed over. */
    public Job whenEnded(Runnable action) {
        whenEnded.add(action);
        return this;
    }

    /** Cancels the job for an owner who has moved on and wants to hear no more of it. */
    void drop() {
        onStopped = () -> {};
        cancel();
    }

    <T> void perform(Work<T> work, Consumer<T> onResult) {
        try {
            T result = work.run(this::report);
            end(() -> onResult.accept(result));
        } catch (CancellationException stopped) {
            end(() -> {
                if (committing) {
                    onGivenUp.run();
                }
            });
        } catch (Exception | OutOfMemoryError | StackOverflowError | AssertionError | LinkageError failure) {
            end(() -> onFailure.accept(failure));
        }
    }

    private void end(Runnable outcome) {
        Platform.runLater(() -> {
            whenEnded.forEach(Runnable::run);
            if (committing || !cancelled) {
                outcome.run();
            } else {
                onStopped.run();
            }
        });
    }

    private void report(long done, long total) {
        if (cancelled) {
            throw new CancellationException();
        }
        fraction = total > 0 ? (double) done / total : -1;
    }
}
