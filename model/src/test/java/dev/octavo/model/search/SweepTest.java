package dev.octavo.model.search;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.octavo.model.document.ByteSource;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class SweepTest {
    private static final int WINDOWS = 4;

    private final Thread caller = Thread.currentThread();
    private final CountDownLatch helperIsStuck = new CountDownLatch(1);
    private final CountDownLatch over = new CountDownLatch(1);

    @Test
    @Timeout(30)
    void aSearchThatWaitsForAnotherThreadCanBeCancelled() {
        assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
        Snapshot bytes = Snapshot.of(new SlowForHelpers());
        Search search = new Search(Finder.exact((byte) 1), bytes, bytes.range(), (int) bytes.size() / WINDOWS);
        AtomicInteger reports = new AtomicInteger();
        try {
            assertThatThrownBy(() -> search.forEach(
                            (done, total) -> {
                                if (reports.incrementAndGet() > WINDOWS + 1) {
                                    throw new CancellationException();
                                }
                            },
                            (start, end) -> {}))
                    .isInstanceOf(CancellationException.class);
        } finally {
            over.countDown();
        }
    }

    /** Zeros that only the caller's thread gets, and past the first window only once another thread is stuck. */
    private final class SlowForHelpers implements ByteSource {
        @Override
        public long size() {
            return 400;
        }

        @Override
        public void read(long offset, byte[] into, int at, int length) throws IOException {
            try {
                if (!Thread.currentThread().equals(caller)) {
                    helperIsStuck.countDown();
                    over.await();
                } else if (offset > 0) {
                    helperIsStuck.await();
                }
            } catch (InterruptedException timedOut) {
                throw new InterruptedIOException();
            }
        }
    }
}
