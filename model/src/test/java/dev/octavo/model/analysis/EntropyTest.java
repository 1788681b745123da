package dev.octavo.model.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.octavo.model.document.CountingSource;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class EntropyTest {
    @Test
    void aHugeFileIsSampled() throws IOException {
        byte[] ramp = new byte[256];
        for (int i = 0; i < ramp.length; i++) {
            ramp[i] = (byte) i;
        }
        CountingSource source = new CountingSource(Snapshot.repeat(new byte[1], 1L << 60)
                .concat(Snapshot.repeat(new byte[] {1, 2}, 1L << 60))
                .concat(Snapshot.repeat(ramp, 1L << 60)));

        assertThat(Entropy.profile(Snapshot.of(source), 3, Progress.NONE))
                .containsExactly(new double[] {0, 1, 8}, within(1e-9));
        assertThat(source.bytesRead().get()).isLessThan(100_000);
    }

    @Test
    void slicesOfAShortFileBorrowFromTheirNeighbours() throws IOException {
        assertThat(Entropy.profile(Snapshot.of(new byte[] {1, 2, 3, 4}), 9, Progress.NONE))
                .containsOnly(new double[] {2}, within(1e-9));
        assertThat(Entropy.profile(Snapshot.EMPTY, 2, Progress.NONE)).containsExactly(0, 0);
    }

    @Test
    void slicesCoverAnySizeEvenly() {
        for (long size : new long[] {0, 5, 1000, Long.MAX_VALUE}) {
            Slices slices = new Slices(size, 700);
            assertThat(slices.start(0)).isZero();
            assertThat(slices.start(700)).isEqualTo(size);
            for (int i = 0; i < 700; i++) {
                assertThat(slices.get(i).length()).isBetween(size / 700, size / 700 + 1);
            }
        }
    }
}
