package dev.octavo.ui.workbench;

import dev.octavo.model.document.Snapshot;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.editor.EditorView;
import dev.octavo.ui.kit.Widgets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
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
    private final List<Consumer<Editor>> openListeners = new ArrayList<>();
    private final List<Consumer<Editor>> closeListeners = new ArrayList<>();
    private final Deque<BiConsumer<Editor, Runnable>> closeGuards = new ArrayDeque<>();

    Pages(Function<Editor, EditorView> views) {
        this.views = views;
        activeEditor.bind(active.flatMap(Page::viewProperty).map(EditorView::editor));
    }

    public ObservableList<Page> all() {
        return all;
    }

    /** Returns the editors that have a tab of their own. */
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
            openListeners.forEach(listener -> listener.accept(editor));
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

    /**
     * Adds someone to ask before an editor's tab closes, ahead of those added earlier. It runs what it is given if the
     * closing may go on. It must discard nothing yet, as a later question may still call the closing off.
     */
    public void addCloseGuard(BiConsumer<Editor, Runnable> guard) {
        closeGuards.addFirst(guard);
    }

    /** Has the listener told of each editor that gets a tab of its own, before that comes to the front. */
    public void addOpenListener(Consumer<Editor> listener) {
        openListeners.add(listener);
    }

    /** Has the listener told of each editor whose tab has gone. Whoever keeps its bytes then keeps its file open. */
    public void addCloseListener(Consumer<Editor> listener) {
        closeListeners.add(listener);
    }

    /** Closes a tab if the guards allow. */
    public void close(Page page) {
        Editor editor = owners.get(page);
        if (editor == null) {
            remove(page);
        } else {
            ask(List.copyOf(closeGuards), editor, () -> remove(page));
        }
    }

    /** Closes all the tabs and then goes on, or, if a guard stops at any one of them, closes none. */
    void closeAll(Runnable then) {
        closeAll(new HashMap<>(), then);
    }

    ObservableValue<@Nullable Editor> activeEditor() {
        return activeEditor;
    }

    private Optional<Page> pageOf(Editor editor) {
        return all.stream().filter(page -> editor.equals(owners.get(page))).findFirst();
    }

    /** A tab that is edited while another is being saved is asked about again. */
    private void closeAll(Map<Editor, Snapshot> agreed, Runnable then) {
        for (Editor editor : editors) {
            if (!editor.snapshot().equals(agreed.get(editor))) {
                ask(List.copyOf(closeGuards), editor, () -> {
                    agreed.put(editor, editor.snapshot());
                    closeAll(agreed, then);
                });
                return;
            }
        }
        active.set(null);
        List.copyOf(all).forEach(this::remove);
        then.run();
    }

    private static void ask(List<BiConsumer<Editor, Runnable>> guards, Editor editor, Runnable then) {
        if (guards.isEmpty()) {
            then.run();
        } else {
            guards.get(0).accept(editor, () -> ask(guards.subList(1, guards.size()), editor, then));
        }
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
        page.editors().forEach(editor -> closeListeners.forEach(listener -> listener.accept(editor)));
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
