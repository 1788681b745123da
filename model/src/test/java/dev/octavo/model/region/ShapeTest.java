package dev.octavo.model.region;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.octavo.model.bytes.Bytestring;
import dev.octavo.model.document.CountingSource;
import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.input.ByteSet;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ShapeTest {
    private static final Bytestring ZERO = Bytestring.of(0);
    private static final int TRIES = 300;

    private final Random random = new Random(5);

    @Test
    void padAgreesWithTheLibrary() throws IOException {
        for (int i = 0; i < TRIES; i++) {
            Sample sample = Sample.of(random, 12, 256);
            int length = random.nextInt(16);
            int value = random.nextInt(256);
            Bytestring filler = Bytestring.of(value);
            sample.becomes(
                    new Pad(Side.LEFT, Pad.Goal.LENGTH, length, filler),
                    sample.inside().padLeft(length, value));
            sample.becomes(
                    new Pad(Side.RIGHT, Pad.Goal.LENGTH, length, filler),
                    sample.inside().padRight(length, value));
            int multiple = (sample.inside().length() + length) / (length + 1) * (length + 1);
            sample.becomes(
                    new Pad(Side.RIGHT, Pad.Goal.MULTIPLE, length + 1, filler),
                    sample.inside().padRight(multiple, value));
        }
    }

    @Test
    void paddingTo100GiBReadsNothingAndTrimmingItOffReadsOneRound() throws IOException {
        CountingSource source = CountingSource.ofZeros(3);
        Snapshot file = Snapshot.of(source);
        Snapshot padded = new Pad(Side.RIGHT, Pad.Goal.LENGTH, 100L << 30, Bytestring.from("ab"))
                .edit(file, file.range(), Progress.NONE)
                .applyTo(file);
        assertThat(padded.size()).isEqualTo(100L << 30);
        assertThat(source.reads()).hasValue(0);

        AtomicLong reports = new AtomicLong();
        Progress few = (done, total) -> assertThat(reports.incrementAndGet()).isLessThan(5);
        Edit trim = new Trim(Side.BOTH, ByteSet.parse("ab")).edit(padded, padded.range(), few);
        assertThat(trim.selection()).isEqualTo(new Range(0, 3));
    }

    @Test
    void padRefusesWhatCannotBeDone() {
        assertThatThrownBy(() -> new Pad(Side.LEFT, Pad.Goal.MULTIPLE, 0, ZERO)).hasMessageContaining("at least 1");
        assertThatThrownBy(() -> new Pad(Side.LEFT, Pad.Goal.LENGTH, 1, Bytestring.of()))
                .hasMessageContaining("one byte");
        Pad huge = new Pad(Side.LEFT, Pad.Goal.LENGTH, Long.MAX_VALUE, ZERO);
        assertThatThrownBy(() -> huge.edit(Snapshot.of(new byte[2]), new Range(0, 1), Progress.NONE))
                .hasMessageContaining("too large");
    }

    @Test
    void trimAgreesWithTheLibrary() throws IOException {
        for (int i = 0; i < TRIES; i++) {
            Sample sample = Sample.of(random, 12, 3);
            ByteSet set = ByteSet.of(Sample.bytes(random, 2, 3).toByteArray());
            sample.becomes(new Trim(Side.LEFT, set), sample.inside().trimLeft(set));
            sample.becomes(new Trim(Side.RIGHT, set), sample.inside().trimRight(set));
            sample.becomes(new Trim(Side.BOTH, set), sample.inside().trim(set));
        }
    }

    @Test
    void trimReadsOnlyTheEndsOfAHugeFile() throws IOException {
        CountingSource source = CountingSource.ofZeros(1L << 50);
        Snapshot file = Snapshot.of(source);
        Edit edit = new Trim(Side.BOTH, ByteSet.parse("high")).edit(file, file.range(), Progress.NONE);
        assertThat(edit.changesNothing()).isTrue();
        assertThat(source.reads()).hasValue(2);
    }

    @Test
    void indexSpanAndBreakAgreeWithTheLibraryInTinyWindows() throws IOException {
        for (int i = 0; i < 3 * TRIES; i++) {
            Snapshot run =
                    Snapshot.repeat(Sample.bytes(random, 3, 8).toByteArray(), 9).slice(random.nextInt(9), 9);
            Snapshot bytes = Sample.of(random, 9, 8)
                    .bytes()
                    .concat(run)
                    .concat(Sample.of(random, 9, 8).bytes());
            Bytestring all = Sample.read(bytes);
            Range range = Range.between(random.nextInt(all.length() + 1), random.nextInt(all.length() + 1));
            int start = (int) range.start();
            int end = (int) range.end();
            ByteSet set = ByteSet.of((byte) random.nextInt(8));
            int window = 1 + random.nextInt(4);
            SetScan scan = new SetScan(bytes, set, window);
            assertThat(scan.first(range, Progress.NONE).orElse(-1))
                    .isEqualTo(all.indexOf(set, start, end).orElse(-1));
            assertThat(scan.last(range, Progress.NONE).orElse(-1))
                    .isEqualTo(all.lastIndexOf(set, start, end).orElse(-1));
            assertThat(Sample.read(bytes.slice(scan.leadingRun(range, Progress.NONE))))
                    .isEqualTo(all.copy(start, end).span(set).head());
            assertThat(Sample.read(
                            bytes.slice(new SetScan(bytes, set.negate(), window).leadingRun(range, Progress.NONE))))
                    .isEqualTo(all.copy(start, end).breakAt(set).head());
        }
    }

    @Test
    void aMoveLeavesTheCaretsOwnByteAndAnExtensionStartsWithIt() throws IOException {
        Snapshot text = Snapshot.of("aab ab".getBytes(US_ASCII));
        ByteSet set = ByteSet.parse("a");
        assertThat(SetMove.NEXT.apply(text, Range.at(0), set, Progress.NONE)).hasValue(Range.at(1));
        assertThat(SetMove.NEXT.apply(text, new Range(0, 4), set, Progress.NONE))
                .hasValue(Range.at(4));
        assertThat(SetMove.PREVIOUS.apply(text, Range.at(4), set, Progress.NONE))
                .hasValue(Range.at(1));
        assertThat(SetMove.WHILE.apply(text, Range.at(0), set, Progress.NONE)).hasValue(new Range(0, 2));
        assertThat(SetMove.UNTIL.apply(text, new Range(1, 5), set, Progress.NONE))
                .hasValue(new Range(1, 6));
        for (SetMove move : List.of(SetMove.NEXT, SetMove.WHILE, SetMove.UNTIL)) {
            assertThat(move.apply(text, Range.at(6), set, Progress.NONE)).isEmpty();
        }
    }

    @Test
    void replaceTakesAnyLengthAndFillKeepsTheLength() throws IOException {
        Sample sample = Sample.text("hello");
        sample.becomes(new Replace(Bytestring.of()), Bytestring.of());
        sample.becomes(new Replace(Bytestring.from("goodbye")), Bytestring.from("goodbye"));
        sample.becomes(new Fill(Bytestring.from("ab")), Bytestring.from("ababa"));
    }

    @Test
    void insertKeepsTheRangeAndSelectsWhatIsNew() throws IOException {
        Snapshot file = Snapshot.of("abc".getBytes(US_ASCII));
        Edit edit = new Insert(3, Bytestring.from("xy")).edit(file, new Range(1, 2), Progress.NONE);
        assertThat(Sample.read(edit.applyTo(file))).isEqualTo(Bytestring.from("axyxbc"));
        assertThat(edit.selection()).isEqualTo(new Range(1, 4));
    }
}
