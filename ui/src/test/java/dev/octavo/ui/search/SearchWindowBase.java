package dev.octavo.ui.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.editor.Highlight;
import dev.octavo.ui.editor.Highlights;
import dev.octavo.ui.window.WindowTestBase;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;

abstract class SearchWindowBase extends WindowTestBase {
    static Snapshot bytes(String text) {
        return Snapshot.of(text.getBytes(ISO_8859_1));
    }

    Editor openText(String text) {
        return open(bytes(text));
    }

    String text() {
        Editor editor = editor();
        return ask(() -> new String(editor.snapshot().toByteArray(), ISO_8859_1));
    }

    void find(String pattern) {
        push(KeyCode.SHORTCUT, KeyCode.F);
        type(pattern);
    }

    String tally() {
        return ask(() -> ((Label) workbench.stage().getScene().lookup(".tally")).getText());
    }

    /** Returns the matches that the panes would light in their view. */
    List<Range> lit(Editor editor) {
        return ask(() -> editor
                .highlights()
                .getOrDefault(Highlights.Layer.MATCHES, Highlights.NONE)
                .in(editor.viewport().range(editor.size()), 1000)
                .stream()
                .filter(each -> each.style() == Highlight.Style.BOX)
                .map(Highlight::range)
                .toList());
    }
}
