package dev.octavo.model.search;

import static dev.octavo.model.search.Searches.all;
import static dev.octavo.model.search.Searches.bytes;
import static dev.octavo.model.search.Searches.snapshot;
import static dev.octavo.model.search.Searches.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.octavo.model.document.ByteSource;
import dev.octavo.model.document.CountingSource;
import dev.octavo.model.document.Document;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.ByteForm;
import dev.octavo.model.storage.Storage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults that searches in hex editors are known for. */
class SearchCasesTest {
    private static final int WINDOW = 1 << 20; // A border of every size of window.
    private static final Snapshot ZEROS = Snapshot.repeat(new byte[1], 1L << 50);

    @TempDir
    Path folder;

    @Test
    void aFalseStartDoesNotHideTheMatchInsideIt() throws IOException {
        assertThat(all(search("hex:11 22", "hex:11 11 22 33"))).containsExactly(new Range(1, 3));
        assertThat(all(search("hex:22 33", "hex:11 11 22 33"))).containsExactly(new Range(2, 4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hex:DE", "regex:\\xDE", "regex:(?i)[\\xC0-\\xDF]"})
    void highBytesHaveNoCase(String pattern) throws IOException {
        assertThat(all(search(pattern, "hex:FE DE"))).containsExactly(new Range(1, 2));
    }

    @Test
    void aRegexCountsBytesAndNotCharacters() throws IOException {
        assertThat(all(search("regex:AB", "hex:C3 A9 FF 41 42"))).containsExactly(new Range(3, 5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hex:DE AD BE EF", "hex:D? ?? BE EF", "regex:\\xDE\\xAD+\\xBE\\xEF"})
    void aMatchAcrossAWindowAndAnEditIsFoundOnceInBothDirections(String pattern) throws IOException {
        for (long start = WINDOW - 4; start <= WINDOW; start++) {
            Snapshot bytes = ZEROS.slice(0, start)
                    .concat(snapshot("\u00de\u00ad"))
                    .concat(snapshot("\u00be\u00ef"))
                    .concat(ZEROS.slice(0, 2 * WINDOW));
            Search search = new Search(PatternForm.compilePrefixed(pattern, false), bytes);

            assertThat(all(search)).containsExactly(Range.ofLength(start, 4));
            assertThat(search.count(Progress.NONE)).isOne();
            assertThat(search.previous(bytes.size(), Progress.NONE)).contains(Range.ofLength(start, 4));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1L << 31, 1L << 32, 1L << 49})
    void aMatchAcrossAPowerOfTwoKeepsItsOffset(long border) throws IOException {
        Range match = Range.ofLength(border - 2, 4);
        Search search = new Search(Finder.exact(bytes("abcd")), ZEROS.replace(match, snapshot("abcd")));

        assertThat(search.first(new Range(border - 3L * WINDOW, Long.MAX_VALUE), Progress.NONE))
                .contains(match);
        assertThat(search.previous(border + 3L * WINDOW, Progress.NONE)).contains(match);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, WINDOW - 1, WINDOW, WINDOW + 1})
    void aBackwardSearchForWhatIsAbsentEndsOrIsCancelledAndTheFileStillReads(int size) throws IOException {
        Snapshot file = Storage.open(Files.write(folder.resolve("zeros"), new byte[size]));
        Search search = new Search(Finder.exact(bytes("absent")), file);

        assertThat(search.previous(size, Progress.NONE)).isEmpty();
        assertThatThrownBy(() -> search.previous(size, cancelAt(size))).isInstanceOf(CancellationException.class);
        assertThat(file.toByteArray()).isEqualTo(new byte[size]);
    }

    @Test
    void cancellingStopsEveryThreadFromReadingOn() {
        CountingSource source = new CountingSource(ZEROS);
        Search search = new Search(Finder.exact(bytes("absent")), Snapshot.of(source));

        assertThatThrownBy(() -> search.count(cancelAt(4 * WINDOW))).isInstanceOf(CancellationException.class);
        assertThat(source.bytesRead().get()).isLessThan(1L << 30);
    }

    @Test
    void aFailedReadOnAnyThreadEndsTheSearchWithItsError() {
        ByteSource broken = new ByteSource() {
            @Override
            public long size() {
                return 1;
            }

            @Override
            public void read(long offset, byte[] into, int at, int length) throws IOException {
                throw new IOException("bad sector");
            }
        };
        Snapshot bytes = ZEROS.replace(Range.at(9L * WINDOW), Snapshot.of(broken));

        assertThatThrownBy(() -> new Search(Finder.exact(bytes("absent")), bytes).count(Progress.NONE))
                .hasMessage("bad sector");
    }

    @Test
    void replaceAllGoesLeftToRightWithoutOverlapOrRescanningInOneUndoStep() throws IOException {
        Document document = new Document(snapshot("aaaaa"));

        document.apply(
                ReplaceAll.of(new Search(Finder.exact(bytes("aa")), document.snapshot()), bytes("aaa"), Progress.NONE)
                        .edit(),
                Range.at(0));
        assertThat(text(document.snapshot())).isEqualTo("aaaaaaa");

        document.undo();
        assertThat(text(document.snapshot())).isEqualTo("aaaaa");
        assertThat(document.undoName()).isEmpty();
    }

    private static Search search(String pattern, String bytes) {
        return new Search(PatternForm.compilePrefixed(pattern, true), Snapshot.of(ByteForm.parsePrefixed(bytes)));
    }

    private static Progress cancelAt(long stop) {
        return (done, total) -> {
            if (done >= stop) {
                throw new CancellationException();
            }
        };
    }
}
