package dev.octavo.ui.editor;

import dev.octavo.ui.kit.Desktop;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The keys that the panes answer themselves: those that move, and those that type. */
record KeyInput(Editor editor, Typist typist, Supplier<List<Pane>> panes) {
    void press(KeyEvent event) {
        Optional<Motion> motion = motion(event);
        boolean plain = !event.isShortcutDown() && !event.isControlDown() && !event.isAltDown();
        if (motion.isPresent()) {
            move(motion.get(), event.isShiftDown());
        } else if (event.isShortcutDown() && (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN)) {
            editor.scrollTo(editor.viewport().topRow() + (event.getCode() == KeyCode.UP ? -1 : 1));
        } else if (plain && event.getCode() == KeyCode.TAB) {
            List<Pane> shown = panes.get();
            int next = shown.indexOf(editor.pane()) + (event.isShiftDown() ? -1 : 1);
            editor.paneProperty().set(shown.get(Math.floorMod(next, shown.size())));
        } else if (plain && event.getCode() == KeyCode.BACK_SPACE) {
            typist.backspace();
        } else if (event.getCode() != KeyCode.ESCAPE || !typist.abandonEscape()) {
            return;
        }
        event.consume();
    }

    /** AltGr arrives as Ctrl+Alt on Windows, and Option types characters on macOS; other modifiers mean a shortcut. */
    void type(KeyEvent event) {
        boolean shortcut = event.isMetaDown()
                || (Desktop.MAC ? event.isControlDown() : event.isControlDown() != event.isAltDown());
        if (!shortcut) {
            event.getCharacter()
                    .codePoints()
                    .filter(c -> !Character.isISOControl(c))
                    .forEach(typist::type);
            event.consume();
        }
    }

    private void move(Motion motion, boolean extend) {
        Viewport viewport = editor.viewport();
        if (motion == Motion.PAGE_UP || motion == Motion.PAGE_DOWN) {
            editor.scrollTo(viewport.topRow() + (motion == Motion.PAGE_UP ? -viewport.rows() : viewport.rows()));
        }
        editor.move(motion.apply(editor.selectionProperty().get(), extend, viewport, editor.size()));
    }

    private Optional<Motion> motion(KeyEvent event) {
        boolean far = event.isShortcutDown();
        boolean fine = event.isAltDown() && editor.pane() == Pane.HEX;
        return Optional.ofNullable(
                switch (event.getCode()) {
                    case LEFT, KP_LEFT -> far ? Motion.GROUP_LEFT : fine ? Motion.NIBBLE_LEFT : Motion.LEFT;
                    case RIGHT, KP_RIGHT -> far ? Motion.GROUP_RIGHT : fine ? Motion.NIBBLE_RIGHT : Motion.RIGHT;
                    case UP, KP_UP -> far || event.isAltDown() ? null : Motion.UP;
                    case DOWN, KP_DOWN -> far || event.isAltDown() ? null : Motion.DOWN;
                    case PAGE_UP -> far ? null : Motion.PAGE_UP;
                    case PAGE_DOWN -> far ? null : Motion.PAGE_DOWN;
                    case HOME -> far ? Motion.START : Motion.ROW_START;
                    case END -> far ? Motion.END : Motion.ROW_END;
                    default -> null;
                });
    }
}
