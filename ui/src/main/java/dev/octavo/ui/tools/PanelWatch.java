package dev.octavo.ui.tools;

import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.workbench.Panel;
import dev.octavo.ui.workbench.Workbench;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;

/** Tells a panel which editor to describe: the one in front while the panel shows, and none while it is hidden. */
record PanelWatch(Workbench workbench, Panel panel, Runnable refresh) {
    Optional<Editor> editor() {
        return workbench.editor().filter(editor -> panel.isShowing());
    }

    /** Refreshes now, and whenever the editor to describe or its bytes change. */
    void start() {
        panel.showingProperty().addListener((observable, was, now) -> refresh.run());
        workbench.editorProperty().addListener((observable, was, now) -> refresh.run());
        follow(Editor::snapshotProperty);
        refresh.run();
    }

    /** Refreshes also when this property of the editor changes. */
    void follow(Function<Editor, ObservableValue<?>> property) {
        workbench.editorProperty().flatMap(property).addListener((observable, was, now) -> refresh.run());
    }
}
