package dev.octavo.ui.editor;

import dev.octavo.model.document.Quantities;
import java.io.IOException;

/** What a screen reader says of the panes: where the caret is and what it stands on. */
final class Speech {
    private Speech() {}

    static String of(Editor editor) {
        String place = editor.pane().title() + " pane, offset " + Quantities.offset(editor.offset());
        long selected = editor.selection().length();
        return place + ", " + byteAtCaret(editor)
                + (selected == 0 ? "" : ", " + Quantities.bytes(selected) + " selected");
    }

    private static String byteAtCaret(Editor editor) {
        if (editor.offset() == editor.size()) {
            return "end of file";
        }
        try {
            int value = editor.snapshot().byteAt(editor.offset());
            return "byte " + Glyphs.number(value, 2, 16, true)
                    + (value > ' ' && value <= '~' ? ", " + (char) value : "");
        } catch (IOException failure) {
            return "unreadable";
        }
    }
}
