package dev.octavo.ui.tools;

import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.ui.window.WindowTestBase;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;

class OverviewWindowTest extends WindowTestBase {
    private static final long SIZE = 1L << 40;

    @Test
    void aClickGoesToThatPartOfTheFileOrExactlyToABookmarkThere() {
        open(Snapshot.repeat(new byte[1], SIZE));
        robot.clickOn(strip());
        settle();
        assertThat(selection().start()).isBetween(SIZE / 100 * 49, SIZE / 100 * 51);

        select(SIZE / 2 + 7, SIZE / 2 + 9);
        push(SHORTCUT, KeyCode.B);
        push(ENTER);
        select(0, 0);
        robot.clickOn(strip());
        settle();
        assertThat(selection()).isEqualTo(Range.at(SIZE / 2 + 7));
    }

    @Test
    void anEditIsMarkedAtItsHeightUntilItIsUndone() {
        open(Snapshot.repeat(new byte[1], SIZE));
        select(SIZE / 2, SIZE / 2);
        type("ff");
        await(() -> !editLaneAt(0.5).equals(editLaneAt(0.25)));

        push(SHORTCUT, KeyCode.Z);
        await(() -> editLaneAt(0.5).equals(editLaneAt(0.25)));
    }

    @Test
    void aCommandHidesTheStrip() {
        openHex("00");
        Node strip = strip();
        runCommand("Overview: Hidden");
        assertThat(ask(strip::isVisible)).isFalse();
    }

    private Color editLaneAt(double fraction) {
        Node strip = strip();
        Image picture = ask(() -> strip.snapshot(null, null));
        return picture.getPixelReader().getColor(14, (int) (picture.getHeight() * fraction) + 1);
    }

    private Node strip() {
        return ask(() -> workbench.stage().getScene().lookup(".overview"));
    }
}
