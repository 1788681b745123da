package dev.octavo.model.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Document;
import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OverviewTest {
    @Test
    void oneEditedByteInAPebibyteMarksItsSlice() throws IOException {
        Document document = new Document(Snapshot.repeat(new byte[1], 1L << 50));
        document.apply(Edit.replace("Type", Range.ofLength((1L << 49) + 99, 1), Snapshot.of((byte) 1)), Range.at(0));

        Overview overview = Overview.of(document.snapshot(), document.editMarks(), Progress.NONE);
        assertThat(IntStream.range(0, Overview.SLICES).filter(overview::isEdited))
                .containsExactly(Overview.SLICES / 2);
    }
}
