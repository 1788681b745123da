package dev.octavo.ui.workbench;

import dev.octavo.ui.editor.Editor;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Tells a panel which editor to describe: the one in front while the panel shows, and none while it is hidden. */
public final class PanelWatch {
    private final Workbench workbench;
    private final Panel panel;
    private final Runnable onChange;
    private Runnable onClosed = () -> {};
    private @Nullable Editor described;

    public PanelWatch(Workbench workbench, Panel panel, Runnable refresh) {
        this.workbench = workbench;
        this.panel = panel;
        onChange = refresh;
    }

    public Optional<Editor> editor() {
        return workbench.editor().filter(editor -> panel.isShowing());
    }

    /** Refreshes now, and whenever the editor to describe or its bytes change. */
    public void start() {
        panel.showingProperty().addListener((observable, was, now) -> refresh());
        workbench.editorProperty().addListener((observable, was, now) -> refresh());
        follow(Editor::snapshotProperty);
        workbench.pages().addCloseListener(closed -> {
            if (closed.equals(described)) {
                described = null;
                onClosed.run();
            }
        });
        refresh();
    }

    /** Refreshes also when this property of the editor changes. */
    public void follow(Function<Editor, ObservableValue<?>> property) {
        workbench.editorProperty().flatMap(property).addListener((observable, was, now) -> refresh());
    }

    /** Sets how the panel lets go of the editor that it last described, should that close before it describes another. */
    public void setOnClosed(Runnable forget) {
        onClosed = forget;
    }

    private void refresh() {
        editor().ifPresent(editor -> described = editor);
        onChange.run();
    }
}
