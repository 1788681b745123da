package dev.octavo.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Snapshot;
import dev.octavo.ui.settings.Settings;
import dev.octavo.ui.window.WindowTestBase;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;

class GeometryWindowTest extends WindowTestBase {
    private static final List<Pane> ALL = List.of(Pane.values());

    @Test
    void rowsHoldTheMostBytesAtWhichTheWidestRowFits() {
        int sixteen = new RowGeometry(16, 8, ALL).columns();
        assertThat(RowGeometry.fitting(sixteen, 8, ALL).bytesPerRow()).isEqualTo(16);
        assertThat(RowGeometry.fitting(sixteen, 9, ALL).bytesPerRow()).isEqualTo(8);
        assertThat(RowGeometry.fitting(sixteen, 8, List.of(Pane.HEX, Pane.ASCII))
                        .bytesPerRow())
                .isEqualTo(32);
        assertThat(RowGeometry.fitting(10, 8, ALL).bytesPerRow()).isEqualTo(8);
    }

    @Test
    void atEveryFontSizeAClickLandsOnTheByteWhoseTextIsDrawnThere() {
        byte[] bytes = new byte[64];
        new Random(9).nextBytes(bytes);
        RowGeometry geometry = new RowGeometry(16, 8, ALL);
        List<Row> rows = Row.inView(Snapshot.of(bytes), new Viewport(0, 5, 16), geometry);
        for (int size = Settings.LEAST_FONT_SIZE; size <= Settings.MOST_FONT_SIZE; size++) {
            int points = size;
            Metrics metrics = ask(() -> Metrics.of(Settings.DEFAULT_FONT, points));
            Frame frame = new Frame(
                    metrics,
                    geometry,
                    rows,
                    new BitSet(),
                    List.of(),
                    Selection.at(0),
                    Pane.HEX,
                    true,
                    false,
                    -1,
                    "",
                    0);
            for (Pane pane : ALL) {
                for (int offset = 0; offset < bytes.length; offset++) {
                    Text before = new Text("\u00B7 x"
                            .repeat(100)
                            .substring(0, rows.get(offset / 16).cells(pane).start(offset % 16)));
                    before.setFont(metrics.font());
                    double x = before.getLayoutBounds().getWidth() + 1;
                    assertThat(frame.paneAt(x)).isEqualTo(pane);
                    assertThat(frame.hit(pane, x, metrics.y(offset / 16) + 1).offset())
                            .isEqualTo(offset);
                }
            }
        }
    }
}
