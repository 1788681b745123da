package dev.octavo.ui.workbench;

import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.editor.EditorView;
import java.util.HashSet;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** What a tab shows: usually one editor, but any content will do that has panes in it. */
public final class Page {
    private final ObservableValue<String> title;
    private final Node content;
    private final ObjectProperty<EditorView> view;
    private final Runnable onClosed;
    private final Set<Editor> editors = new HashSet<>();

    public Page(ObservableValue<String> title, Node content, EditorView view, Runnable onClosed) {
        this.title = title;
        this.content = content;
        this.view = new SimpleObjectProperty<>(view);
        this.onClosed = onClosed;
        this.view.subscribe(panes -> editors.add(panes.editor()));
    }

    public ObservableValue<String> title() {
        return title;
    }

    public Node content() {
        return content;
    }

    /** Holds the panes that commands act on. A page with several sets it as the focus moves. */
    public ObjectProperty<EditorView> viewProperty() {
        return view;
    }

    public EditorView view() {
        return view.get();
    }

    /** Returns each editor that commands have been able to act on here. */
    Set<Editor> editors() {
        return editors;
    }

    void closed() {
        onClosed.run();
    }
}
