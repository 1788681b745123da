package dev.octavo.model.analysis.diff;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.bytes.Bytestring;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static final Snapshot LEFT = text("0123456789abcdefghijklmnopqrstuvwxyz");
    private static final Snapshot RIGHT = text("0123456789+++abcdefghijklmnopqrsvwxyz");

    @Test
    void theOrdersAreThoseOfTheLibrary() throws IOException {
        Random random = new Random(6);
        for (int round = 0; round < 500; round++) {
            int padding = round % 10 == 0 ? 65_534 : 0;
            Snapshot left = Snapshot.repeat(new byte[] {'q'}, padding).concat(tail(random));
            Snapshot right = Snapshot.repeat(new byte[] {'Q'}, padding).concat(tail(random));
            Bytestring a = Bytestring.copyOf(left.toByteArray());
            Bytestring b = Bytestring.copyOf(right.toByteArray());
            assertThat(Comparison.of(left, right, Progress.NONE).ordering())
                    .isEqualTo(new Ordering(
                            Integer.signum(a.compareTo(b)),
                            a.compareLengthFirst(b),
                            Integer.signum(a.compareToIgnoreCase(b))));
        }
    }

    @Test
    void anOffsetLinesUpWithTheSameByteOnTheOtherSide() throws IOException {
        Comparison comparison = Comparison.of(LEFT, RIGHT, Progress.NONE);
        assertThat(comparison.counterpart(Side.LEFT, 5)).isEqualTo(5);
        assertThat(comparison.counterpart(Side.LEFT, 11)).isEqualTo(14);
        assertThat(comparison.counterpart(Side.RIGHT, 12)).isEqualTo(10);
        assertThat(comparison.counterpart(Side.LEFT, LEFT.size())).isEqualTo(RIGHT.size());
    }

    @Test
    void aRangeIsTouchedEvenByADifferenceThatIsEmptyOnItsSide() throws IOException {
        Comparison comparison = Comparison.of(LEFT, RIGHT, Progress.NONE);
        assertThat(comparison.touching(Side.LEFT, new Range(0, 16), 9))
                .containsExactly(new Difference(Range.at(10), new Range(10, 13)));
        assertThat(comparison.touching(Side.LEFT, new Range(12, 20), 9)).isEmpty();
        assertThat(comparison.touching(Side.RIGHT, RIGHT.range(), 9)).hasSize(2);
        assertThat(comparison.touching(Side.RIGHT, RIGHT.range(), 1)).hasSize(1);
    }

    @Test
    void pastTheLimitTheRestIsOneDifference() throws IOException {
        Comparison comparison = Comparison.of(text("a-a-a-a-"), text("b-b-b-b-"), 2, Progress.NONE);
        assertThat(comparison.isCutShort()).isTrue();
        assertThat(comparison.differences().size()).isEqualTo(3);
        assertThat(comparison.differences().get(2).left()).isEqualTo(new Range(4, 8));
    }

    private static Snapshot tail(Random random) {
        byte[] choices = {'a', 'A', '_', (byte) 0x80};
        byte[] bytes = new byte[random.nextInt(4)];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = choices[random.nextInt(choices.length)];
        }
        return Snapshot.of(bytes);
    }

    private static Snapshot text(String text) {
        return Snapshot.of(text.getBytes(US_ASCII));
    }
}
