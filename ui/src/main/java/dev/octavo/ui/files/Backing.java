package dev.octavo.ui.files;

import dev.octavo.model.document.Snapshot;
import dev.octavo.model.storage.Failures;
import dev.octavo.model.storage.OpenFile;
import dev.octavo.model.storage.OutsideChange;
import dev.octavo.model.storage.Recorder;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.Notices;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** What stands behind one tab: its file, if it has one, and the journal of its unsaved edits. */
final class Backing {
    private final Editor editor;
    private final Recorder recorder;
    private final StringProperty status = new SimpleStringProperty("");
    private @Nullable OpenFile file;
    private OutsideChange change = OutsideChange.NONE;
    private Runnable dismissNotice = () -> {};

    /** The bytes that counted as saved until their file was deleted. */
    private @Nullable Snapshot orphaned;

    private boolean closed;

    Backing(Editor editor, Notices notices) {
        this.editor = editor;
        recorder = new Recorder(failure -> Platform.runLater(() -> notices.warn(
                "The edits to " + editor.name() + " would not survive a crash: " + Failures.describe(failure) + ".")));
        editor.snapshotProperty().addListener((observable, was, now) -> record());
        editor.modifiedProperty().addListener((observable, was, now) -> record());
        record();
    }

    Editor editor() {
        return editor;
    }

    Optional<OpenFile> file() {
        return Optional.ofNullable(file);
    }

    Recorder recorder() {
        return recorder;
    }

    /** Holds what the status bar says of the file. */
    ObservableValue<String> status() {
        return status;
    }

    /** Returns what the user was last told of another program's doing. */
    OutsideChange change() {
        return change;
    }

    boolean isBusy() {
        return !editor.busyWithProperty().get().isEmpty();
    }

    /** Notes that the tab's bytes were just read from the file or saved to it. */
    void attach(OpenFile current) {
        file = current;
        orphaned = null;
        editor.nameProperty().set(Names.of(current.path()));
        editor.pathProperty().set(current.path());
        editor.markSaved();
        dismissNotice();
        note(OutsideChange.NONE, () -> {});
    }

    /** Shows the file's bytes in place of the tab's, at the same position, and forgets the history. */
    void load(OpenFile fresh) {
        editor.document().reset(fresh.saved());
        attach(fresh);
    }

    /** Takes a new state of the file, and what dismisses the notice about it. */
    void note(OutsideChange now, Runnable dismiss) {
        change = now;
        dismissNotice = dismiss;
        if (now == OutsideChange.DELETED && !editor.isModified()) {
            orphaned = editor.snapshot();
            editor.markUnsaved();
        } else if (now != OutsideChange.DELETED && editor.snapshot().equals(orphaned)) {
            orphaned = null;
            editor.markSaved();
        }
        refresh();
    }

    void dismissNotice() {
        dismissNotice.run();
    }

    /** Brings the status and the journal up to date with the file. */
    void refresh() {
        status.set(
                switch (change) {
                    case NONE -> file != null && file.isReadOnly() ? "Write-protected file" : "";
                    case DELETED -> "Deleted on disk";
                    case REWRITTEN, GROWN, CUT -> "Changed on disk";
                });
        record();
    }

    void close() {
        closed = true;
        dismissNotice();
        record();
    }

    private void record() {
        if (editor.isModified() && !closed) {
            recorder.keep(editor.name(), file, editor.snapshot());
        } else {
            recorder.forget();
        }
    }
}
