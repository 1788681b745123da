package dev.octavo.ui.region;

import dev.octavo.model.document.Change;
import dev.octavo.model.region.Pieces;
import dev.octavo.model.region.Split;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.Jobs;
import java.util.function.Consumer;

/** The pieces of one tab. After each edit they are those of the new bytes, and are found again when next needed. */
final class LivePieces {
    private final Editor editor;
    private final Jobs.Slot slot;
    private final Runnable onChange;
    private final Consumer<Change> follower = this::follow;
    private Pieces pieces;
    private boolean started;

    /** Splits the selection, or the whole file. {@code onChange} runs after an edit and when collecting ends. */
    LivePieces(Editor editor, Split split, Jobs jobs, Runnable onChange) {
        this.editor = editor;
        this.onChange = onChange;
        slot = jobs.slot();
        pieces = split.pieces(editor.snapshot(), editor.selectionOrAll());
        editor.document().addListener(follower);
    }

    Editor editor() {
        return editor;
    }

    Pieces pieces() {
        return pieces;
    }

    boolean isCollecting() {
        return slot.isRunning();
    }

    /** Starts finding the pieces, unless that was done, or cancelled, since the last edit. */
    void collect() {
        if (!started) {
            started = true;
            slot.run("Splitting", pieces::collect, complete -> onChange.run()).onStopped(onChange);
        }
    }

    void close() {
        slot.cancel();
        editor.document().removeListener(follower);
    }

    private void follow(Change change) {
        slot.cancel();
        pieces = pieces.after(change, editor.snapshot());
        started = false;
        onChange.run();
    }
}
