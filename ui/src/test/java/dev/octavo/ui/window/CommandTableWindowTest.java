package dev.octavo.ui.window;

import static javafx.scene.input.KeyCombination.ModifierValue.DOWN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.ui.commands.Command;
import dev.octavo.ui.kit.Problems;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandTableWindowTest extends WindowTestBase {
    private static final Set<String> LEAVING = Set.of("New", "Close Tab", "Quit", "Read-Only");

    @Test
    void noTwoCommandsShareAKeyAndNoneIsOnAltGr() {
        List<KeyCombination> keys =
                commands().stream().flatMap(command -> command.keys().stream()).toList();
        assertThat(keys).doesNotHaveDuplicates();
        assertThat(keys)
                .noneMatch(key -> key.getAlt() == DOWN && (key.getShortcut() == DOWN || key.getControl() == DOWN));
    }

    @Test
    @DisabledOnOs(value = OS.MAC, disabledReason = "The manual spells keys with Ctrl")
    void helpAndTheManualListTheSameKeys() throws IOException {
        List<String> rows = ask(() -> Help.keys(workbench)).stream()
                .map(key -> "| " + key.group() + " | " + key.action() + " | " + key.keys() + " |")
                .toList();
        assertThat(Files.readString(Path.of("../docs/keys.md"))).contains("|\n" + String.join("\n", rows) + "\n\n");
        push(KeyCode.F1);
        awaitText("Ctrl+Shift+S");
    }

    /** A size of -1 is no file at all. */
    @ParameterizedTest
    @ValueSource(longs = {-1, 0, 10L << 30})
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The file would not be sparse")
    void everyCommandCanBeRunAcceptedAndCancelled(long size) throws IOException {
        if (size >= 0) {
            try (RandomAccessFile file =
                    new RandomAccessFile(folder.resolve("file").toFile(), "rw")) {
                file.setLength(size);
            }
            open(folder.resolve("file"));
        }
        for (Command command : commands()) {
            if (!LEAVING.contains(command.name()) && !command.name().startsWith("Save") && ask(command::isEnabled)) {
                tryOut(command);
                assertThat(notices()).as(command.name()).doesNotContain(Problems.BUG);
            }
        }
    }

    private void tryOut(Command command) {
        ask(() -> {
            workbench
                    .editor()
                    .ifPresent(editor -> editor.select(editor.snapshot().range()));
            workbench.commands().run(command);
            return null;
        });
        robot.push(KeyCode.ENTER);
        await(() -> ask(() -> {
            workbench.jobs().cancelAll();
            return workbench.jobs().isIdle();
        }));
        robot.push(KeyCode.ESCAPE);
        assertThat(ask(workbench.dialogs()::isOpen)).as(command.name()).isFalse();
        ask(() -> {
            workbench
                    .editor()
                    .filter(editor ->
                            editor.isEditable() && editor.document().undoName().isPresent())
                    .ifPresent(editor -> editor.undo());
            return null;
        });
    }

    private List<Command> commands() {
        return ask(workbench.commands()::all);
    }
}
