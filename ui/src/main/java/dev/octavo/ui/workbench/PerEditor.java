package dev.octavo.ui.workbench;

import dev.octavo.ui.editor.Editor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** What a feature keeps for each editor. It is dropped when the editor's tab closes. */
public final class PerEditor<T> {
    private final Map<Editor, T> values = new LinkedHashMap<>();
    private final Pages pages;
    private final Consumer<T> onDropped;

    public PerEditor(Pages pages) {
        this(pages, value -> {});
    }

    /** {@code onDropped} is given each value that is removed, replaced or closed with its tab. */
    public PerEditor(Pages pages, Consumer<T> onDropped) {
        this.pages = pages;
        this.onDropped = onDropped;
        pages.addCloseListener(this::remove);
    }

    public Optional<T> of(Editor editor) {
        return Optional.ofNullable(values.get(editor));
    }

    public Optional<T> inFront() {
        return Optional.ofNullable(pages.activeEditor().getValue()).flatMap(this::of);
    }

    /** Returns the values, oldest first. */
    public List<T> all() {
        return List.copyOf(values.values());
    }

    public T computeIfAbsent(Editor editor, Function<Editor, T> maker) {
        return values.computeIfAbsent(editor, maker);
    }

    public void put(Editor editor, T value) {
        remove(editor);
        values.put(editor, value);
    }

    public void remove(Editor editor) {
        Optional.ofNullable(values.remove(editor)).ifPresent(onDropped);
    }
}
