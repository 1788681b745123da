package dev.octavo.model.literal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.read.LiteralException;
import dev.octavo.model.literal.write.Formats;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClipboardTextTest {
    @Test
    void farTooManyBytesAreNotEvenRead() throws IOException {
        List<Long> reports = new ArrayList<>();
        Snapshot huge = Snapshot.repeat(new byte[1], 10L << 30);
        assertThat(ClipboardText.of(huge, Formats.HEX, 0, (done, total) -> reports.add(done)))
                .isEmpty();
        assertThat(ClipboardText.plain(huge)).isEmpty();
        assertThat(reports).isEmpty();
    }

    @Test
    void theLimitIsOnTheTextAndIsExact() throws IOException {
        Snapshot most = Snapshot.repeat(new byte[1], ClipboardText.LIMIT / 2);
        assertThat(ClipboardText.of(most, Formats.HEX, 0, Progress.NONE).map(String::length))
                .contains(ClipboardText.LIMIT);
        assertThat(ClipboardText.of(most.concat(Snapshot.of((byte) 1)), Formats.HEX, 0, Progress.NONE))
                .isEmpty();
    }

    @Test
    void detectionNamesItsLimitAndTheWayRound() throws IOException {
        TextFile file = new TextFile(Snapshot.repeat(new byte[] {'0'}, ClipboardText.LIMIT + 2));
        LiteralException fault = catchThrowableOfType(LiteralException.class, () -> file.detect(Progress.NONE));
        assertThat(file.describe(fault))
                .startsWith("The text is longer than 64 MiB")
                .contains("--from");
    }

    @Test
    void onlyBytesThatSurviveAsTextArePlain() throws IOException {
        assertThat(ClipboardText.plain(Snapshot.of(Samples.hex("c3a9 0d0a")))).contains("é\r\n");
        assertThat(ClipboardText.plain(Snapshot.of(Samples.hex("41 e9")))).isEmpty();
        assertThat(ClipboardText.plain(Snapshot.of(Samples.hex("41 00")))).isEmpty();
    }
}
