package dev.octavo.ui.tools;

import static javafx.scene.input.KeyCode.ALT;
import static javafx.scene.input.KeyCode.ENTER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Snapshot;
import dev.octavo.ui.window.WindowTestBase;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ChecksumsWindowTest extends WindowTestBase {
    @Test
    void checksumsFollowTheSelectionAndJudgeAPastedOne() {
        openHex("61 62 63 63");
        push(ALT, KeyCode.DIGIT9);
        type("352441C2");
        assertThat(shownText()).contains("Whole file, 4 bytes", "Matches none", "63: 2 bytes (50.00%)");

        select(0, 3);
        assertThat(shownText())
                .contains("Selection, 3 bytes", "Matches the CRC-32", "900150983cd24fb0d6963f7d28e17f72");

        push(KeyCode.TAB);
        push(ENTER);
        assertThat(clipboard()).isEqualTo("352441c2");
    }

    @Test
    void aLargeFileWaitsToBeAskedAndCanBeCancelled() {
        open(Snapshot.repeat(new byte[1], 1L << 50));
        push(ALT, KeyCode.DIGIT9);
        assertThat(shownText().lines()).contains("Compute");

        robot.push(ENTER);
        await(() -> !ask(() -> workbench.jobs().titled().isEmpty()));
        push(KeyCode.ESCAPE);
        assertThat(shownText().lines()).contains("Compute");
    }
}
