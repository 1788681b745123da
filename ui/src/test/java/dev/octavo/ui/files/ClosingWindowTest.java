package dev.octavo.ui.files;

import static javafx.scene.input.KeyCode.ALT;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Snapshot;
import dev.octavo.ui.kit.Job;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file's channel closes once nothing refers to its bytes, so nothing may keep those of a closed tab. */
class ClosingWindowTest extends FilesTestBase {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noPanelKeepsTheBytesOfAClosedTab(boolean hiddenFirst) throws IOException {
        openHex("00");
        WeakReference<Snapshot> bytes = openSample();
        push(SHORTCUT, KeyCode.F);
        type("IDAT");
        push(KeyCode.ESCAPE);
        push(SHORTCUT, KeyCode.L);
        push(KeyCode.ENTER);
        push(KeyCode.ESCAPE);
        push(SHORTCUT, KeyCode.A);
        for (int digit = 9; digit > 0; digit--) {
            push(ALT, KeyCode.valueOf("DIGIT" + digit));
        }
        act(() -> {
            workbench.side().openProperty().set(!hiddenFirst);
            workbench.bottom().openProperty().set(!hiddenFirst);
        });
        push(SHORTCUT, KeyCode.W);
        assertThat(tabs()).containsExactly("test.bin");
        await(() -> {
            System.gc();
            return bytes.get() == null;
        });
    }

    @Test
    void closingATabCancelsItsChecksums() {
        openHex("00");
        open(Snapshot.repeat(new byte[1], 1L << 50));
        push(ALT, KeyCode.DIGIT9);
        Button compute = robot.lookup("Compute").queryButton();
        List<Boolean> cancelled = ask(() -> {
            compute.fire();
            workbench.bottom().openProperty().set(false);
            start("Close Tab");
            return workbench.jobs().titled().stream().map(Job::isCancelled).toList();
        });
        assertThat(cancelled).containsExactly(true);
    }

    private WeakReference<Snapshot> openSample() throws IOException {
        Path file = file("a.png", Files.readAllBytes(Path.of("../samples/sunrise.png")));
        return new WeakReference<>(ask(open(file)::snapshot));
    }
}
