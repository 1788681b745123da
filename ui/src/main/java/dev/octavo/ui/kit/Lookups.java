package dev.octavo.ui.kit;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/**
 * Asks questions whose answers are mostly at hand but now and then take a scan, such as where the ten millionth match
 * is. The work must report before it scans, and not otherwise: that is how the UI thread knows to leave it to a job.
 */
public final class Lookups<T> {
    /** More than a list shows at once, so that its rows never push each other out. */
    private static final int MOST_REMEMBERED = 256;

    private final Jobs.Slot fetching;
    private final Jobs.Slot acting;
    private final Runnable onFetched;
    private final Map<Object, Answer<T>> fetched = new LinkedHashMap<>();
    private Object subject = this;
    private boolean busy;

    /** Runs {@code onFetched} when it is worth asking again for what {@link #get} did not have. */
    public Lookups(Jobs jobs, Runnable onFetched) {
        fetching = jobs.slot();
        acting = jobs.slot();
        this.onFetched = onFetched;
    }

    /** Returns an answer, or nothing while it is fetched. Equal questions about one subject must have equal answers. */
    public Optional<T> get(Object about, Object question, Work<T> work) throws IOException {
        if (!about.equals(subject)) {
            forget();
            subject = about;
        }
        Answer<T> known = fetched.get(question);
        Optional<T> answer = known != null ? Optional.of(known.get()) : atHand(work);
        if (answer.isEmpty() && !busy) {
            fetch(question, work);
        }
        return answer;
    }

    /** Acts on an answer, at once if it is at hand. A later call takes the place of one that is still waiting. */
    public void then(Work<T> work, Consumer<T> action) throws IOException {
        acting.cancel();
        atHand(work).ifPresentOrElse(action, () -> acting.run("Searching", work, action));
    }

    /** Lets go of the subject, which may be all that keeps a closed tab's file open. */
    public void forget() {
        subject = this;
        fetched.clear();
        fetching.cancel();
    }

    private void fetch(Object question, Work<T> work) {
        busy = true;
        Job job = fetching.quietly(work, value -> remember(question, () -> value));
        job.onFailure(failure -> remember(question, () -> {
            throw new IOException(Problems.describe(failure), failure);
        }));
        job.whenEnded(() -> {
            busy = false;
            if (job.isCancelled()) {
                onFetched.run();
            }
        });
    }

    private void remember(Object question, Answer<T> answer) {
        if (fetched.size() == MOST_REMEMBERED) {
            fetched.remove(fetched.keySet().iterator().next());
        }
        fetched.put(question, answer);
        onFetched.run();
    }

    private Optional<T> atHand(Work<T> work) throws IOException {
        try {
            return Optional.of(work.run((done, total) -> {
                throw new CancellationException();
            }));
        } catch (CancellationException needsScan) {
            return Optional.empty();
        }
    }

    @FunctionalInterface
    private interface Answer<T> {
        T get() throws IOException;
    }
}
