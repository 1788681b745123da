package dev.octavo.model.analysis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.octavo.model.analysis.Strings.Query;
import dev.octavo.model.analysis.TextRun.Encoding;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class StringsTest {
    private static final Map<Encoding, String> CHARACTER =
            Map.of(Encoding.ASCII, "[\t -~]", Encoding.UTF_16LE, "[\t -~]\0", Encoding.UTF_16BE, "\0[\t -~]");

    @Test
    void theRunsAreThoseARegularExpressionFinds() throws IOException {
        Random random = new Random(3);
        List<String> pieces = List.of("a", "B", "a\0", "b\0", "\0A", "\0", "\t", "\n", "\u007f", "é", "~");
        for (int round = 0; round < 1000; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(60), 0, pieces.size()).forEach(i -> text.append(pieces.get(i)));
            Encoding encoding = List.of(Encoding.values()).get(random.nextInt(3));
            String filter = List.of("", "A", "ab", "aab").get(random.nextInt(4));
            Query query = new Query(1 + random.nextInt(3), Set.of(encoding), filter);

            List<TextRun> expected = Pattern.compile(
                            "(?:" + CHARACTER.get(encoding) + "){" + query.leastLength() + ",}")
                    .matcher(text)
                    .results()
                    .filter(match -> match.group()
                            .replace("\0", "")
                            .toLowerCase(Locale.ROOT)
                            .contains(filter.toLowerCase(Locale.ROOT)))
                    .map(match -> new TextRun(new Range(match.start(), match.end()), encoding))
                    .toList();
            assertThat(list(find(latin(text.toString()), query))).isEqualTo(expected);
        }
    }

    @Test
    void runsOfEveryEncodingAreFoundAcrossChunks() throws IOException {
        for (int padding = 256 * 1024 - 30; padding <= 256 * 1024; padding += 3) {
            Snapshot bytes =
                    Snapshot.repeat(new byte[] {1}, padding).concat(latin("plain\1w\0i\0d\0e\0\1\0b\0i\0g\0!"));
            List<String> texts = new ArrayList<>();
            for (TextRun run : list(find(bytes, new Query(4, EnumSet.allOf(Encoding.class), "i")))) {
                texts.add(run.text(bytes, 4));
            }
            assertThat(texts).containsExactly("plai", "wide", "big!");
        }
    }

    @Test
    void aRunMayEndOrBeginInAChunkOfZeros() throws IOException {
        int chunk = 256 * 1024;
        Snapshot bytes = Snapshot.repeat(new byte[1], 3L * chunk)
                .replace(Range.ofLength(chunk - 3, 3), latin("a\0b"))
                .replace(Range.ofLength(2L * chunk, 3), latin("c\0d"));
        assertThat(list(find(bytes, new Query(2, EnumSet.allOf(Encoding.class), ""))))
                .extracting(TextRun::range)
                .containsExactly(
                        Range.ofLength(chunk - 4, 4),
                        Range.ofLength(chunk - 3, 4),
                        Range.ofLength(2L * chunk - 1, 4),
                        Range.ofLength(2L * chunk, 4));
    }

    @Test
    void millionsOfRunsCanBeListed() throws IOException {
        Snapshot bytes = Snapshot.repeat("word\n".getBytes(ISO_8859_1), 10_000_000);
        Rows<TextRun> runs = find(bytes, new Query(4, Set.of(Encoding.ASCII), ""));
        assertThat(runs.size()).isEqualTo(2_000_000);
        assertThat(runs.get(1_000_000).range()).isEqualTo(Range.ofLength(5_000_000, 4));
        assertThat(runs.get(1_999_999).range()).isEqualTo(Range.ofLength(9_999_995, 4));
        assertThat(runs.countWhile(run -> run.range().start() < 51)).isEqualTo(11);
    }

    @Test
    void closingALogFreesItsFileUnlessItWasFinished() throws IOException {
        RowLog<Long> dropped = logOnDisk();
        Rows<Long> gone = dropped.soFar();
        dropped.close();
        assertThatThrownBy(() -> gone.get(5)).isInstanceOf(ClosedChannelException.class);
        RowLog<Long> finished = logOnDisk();
        Rows<Long> kept = finished.finish();
        finished.close();
        assertThat(kept.get(5)).isEqualTo(5);
    }

    private static RowLog<Long> logOnDisk() throws IOException {
        RowLog<Long> log = new RowLog<>(1024, (value, row) -> row.putLong(value), ByteBuffer::getLong);
        for (long value = 0; value < 2000; value++) {
            log.add(value);
        }
        return log;
    }

    private static Snapshot latin(String text) {
        return Snapshot.of(text.getBytes(ISO_8859_1));
    }

    private static Rows<TextRun> find(Snapshot bytes, Query query) throws IOException {
        RowLog<TextRun> log = TextRun.newLog();
        Strings.find(bytes, query, Progress.NONE, log);
        return log.soFar();
    }

    private static List<TextRun> list(Rows<TextRun> rows) throws IOException {
        List<TextRun> runs = new ArrayList<>();
        for (long i = 0; i < rows.size(); i++) {
            runs.add(rows.get(i));
        }
        return runs;
    }
}
