package dev.octavo.ui.workbench;

import dev.octavo.model.document.Snapshot;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.editor.EditorView;
import dev.octavo.ui.kit.Widgets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** The tabs: which there are, and which is in front. */
public final class Pages {
    private final Function<Editor, EditorView> views;
    private final ObservableList<Page> all = FXCollections.observableArrayList();
    private final ObservableList<Editor> editors = FXCollections.observableArrayList();
    private final ObjectProperty<@Nullable Page> active = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Editor> activeEditor = new SimpleObjectProperty<>();
    private final Map<Page, Editor> owners = new HashMap<>();
    private final List<Function<Editor, Node>> gutters = new ArrayList<>();
    private BiConsumer<Editor, Runnable> closeGuard = (editor, proceed) -> proceed.run();

    Pages(Function<Editor, EditorView> views) {
        this.views = views;
        activeEditor.bind(active.flatMap(Page::viewProperty).map(EditorView::editor));
    }

    public ObservableList<Page> all() {
        return all;
    }

    /** Returns the editors that have a tab of their own. Listen to it to learn of tabs opening and closing. */
    public ObservableList<Editor> editors() {
        return editors;
    }

    public ObjectProperty<@Nullable Page> activeProperty() {
        return active;
    }

    public Optional<Page> active() {
        return Optional.ofNullable(active.get());
    }

    /** Gives an editor a tab, unless it has one, and brings that to the front. */
    public void show(Editor editor) {
        if (!editors.contains(editor)) {
            Page page = pageFor(editor);
            owners.put(page, editor);
            editors.add(editor);
            all.add(page);
        }
        pageOf(editor).ifPresent(active::set);
    }

    /** Adds a tab that is not one editor's own, such as a comparison, and brings it to the front. */
    public void show(Page page) {
        if (!all.contains(page)) {
            all.add(page);
        }
        active.set(page);
    }

    /** Adds something narrow to stand to the right of each editor's scroll bar. */
    public void addGutter(Function<Editor, Node> gutter) {
        gutters.add(gutter);
    }

    /** Sets who is asked before an editor's tab closes. It runs what it is given if the closing may go ahead. */
    public void setCloseGuard(BiConsumer<Editor, Runnable> guard) {
        closeGuard = guard;
    }

    /** Closes a tab if the guard allows. */
    public void close(Page page) {
        Editor editor = owners.get(page);
        if (editor == null) {
            remove(page);
        } else {
            closeGuard.accept(editor, () -> remove(page));
        }
    }

    /** Closes all the tabs and goes on, or closes none if the guard stops at one. */
    public void closeAll(Runnable then) {
        closeAll(new HashMap<>(), then);
    }

    ObservableValue<@Nullable Editor> activeEditor() {
        return activeEditor;
    }

    private Optional<Page> pageOf(Editor editor) {
        return all.stream().filter(page -> editor.equals(owners.get(page))).findFirst();
    }

    /** The map holds the bytes that the guard has let go: an editor that changes meanwhile is asked about again. */
    private void closeAll(Map<Editor, Snapshot> released, Runnable then) {
        for (Editor editor : editors) {
            boolean unsaved = editor.isModified() && !editor.snapshot().equals(released.get(editor));
            if (unsaved || !editor.busyWithProperty().get().isEmpty()) {
                closeGuard.accept(editor, () -> {
                    released.put(editor, editor.snapshot());
                    closeAll(released, then);
                });
                return;
            }
        }
        active.set(null);
        List.copyOf(all).forEach(this::remove);
        then.run();
    }

    private void remove(Page page) {
        int index = all.indexOf(page);
        if (index < 0) {
            return;
        }
        if (page.equals(active.get())) {
            active.set(all.size() == 1 ? null : all.get(index == all.size() - 1 ? index - 1 : index + 1));
        }
        all.remove(page);
        editors.remove(owners.remove(page));
        page.closed();
    }

    private Page pageFor(Editor editor) {
        EditorView view = Widgets.growing(views.apply(editor));
        HBox content = new HBox(view);
        gutters.forEach(gutter -> content.getChildren().add(gutter.apply(editor)));
        ObservableValue<String> title = Bindings.createStringBinding(
                () -> editor.name() + (editor.isModified() ? " \u2022" : ""),
                editor.nameProperty(),
                editor.modifiedProperty());
        return new Page(title, content, view, () -> {});
    }
}
