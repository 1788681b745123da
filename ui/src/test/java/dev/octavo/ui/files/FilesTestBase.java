package dev.octavo.ui.files;

import dev.octavo.ui.window.WindowTestBase;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;

abstract class FilesTestBase extends WindowTestBase {
    static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    void save() {
        push(KeyCode.SHORTCUT, KeyCode.S);
    }

    void saveAs(Path file) {
        picker.willAnswer(file);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.S);
    }

    void insert(long offset, String digits) {
        select(offset, offset);
        act(() -> workbench.editor().orElseThrow().insertingProperty().set(true));
        type(digits);
    }

    /** Presses Enter on a button of the open dialog, or else of a notice. */
    void choose(String label) {
        awaitText(label);
        act(() -> (workbench.dialogs().isOpen()
                        ? workbench.dialogs().layer()
                        : workbench.notices().layer())
                .lookupAll(".button").stream()
                        .filter(node -> label.equals(((Button) node).getText()))
                        .findFirst()
                        .orElseThrow()
                        .requestFocus());
        push(KeyCode.ENTER);
    }

    List<String> tabs() {
        return ask(() -> workbench.pages().all().stream()
                .map(page -> page.title().getValue())
                .toList());
    }
}
