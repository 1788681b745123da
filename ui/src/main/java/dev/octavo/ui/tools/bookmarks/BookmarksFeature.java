package dev.octavo.ui.tools.bookmarks;

import dev.octavo.model.analysis.bookmark.Bookmark;
import dev.octavo.model.analysis.bookmark.Bookmark.Colour;
import dev.octavo.model.analysis.bookmark.Bookmarks;
import dev.octavo.model.analysis.bookmark.Bookmarks.Mark;
import dev.octavo.model.document.Range;
import dev.octavo.ui.commands.Command;
import dev.octavo.ui.commands.Section;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.editor.Highlight;
import dev.octavo.ui.editor.Highlights;
import dev.octavo.ui.workbench.PerEditor;
import dev.octavo.ui.workbench.Workbench;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Gives each tab its bookmarks, and adds the commands and the panel for them. */
public final class BookmarksFeature {
    private final Workbench workbench;
    private final Keeper keeper;
    private final PerEditor<Bookmarks> byEditor;
    private final ObjectProperty<List<Mark>> inFront = new SimpleObjectProperty<>(List.of());

    private BookmarksFeature(Workbench workbench) {
        this.workbench = workbench;
        keeper = new Keeper(workbench);
        byEditor = new PerEditor<>(workbench.pages());
    }

    public static void install(Workbench workbench) {
        BookmarksFeature feature = new BookmarksFeature(workbench);
        workbench.pages().addOpenListener(feature::attach);
        workbench.editorProperty().addListener((observable, was, now) -> feature.publish());
        feature.addCommands();
        workbench.side().add("Bookmarks", "Alt+3", () -> new BookmarksPanel(workbench, feature).node());
    }

    /** Holds the bookmarks of the tab in front, as a new list after each change. */
    ObjectProperty<List<Mark>> inFront() {
        return inFront;
    }

    /** Returns nothing while the tab in front cannot have bookmarks, as a comparison cannot. */
    Optional<Bookmarks> current() {
        return byEditor.inFront();
    }

    void add() {
        withCurrent((editor, bookmarks) -> {
            int count = bookmarks.all().size();
            List<Colour> colours = List.of(Colour.values());
            Bookmark fresh = new Bookmark(
                    editor.selectionOrByte(), "Bookmark " + (count + 1), colours.get(count % colours.size()), "");
            workbench.show(BookmarkForm.of("Add a bookmark", "Add", fresh, editor.size(), bookmarks::add));
        });
    }

    void edit(Mark mark) {
        withCurrent((editor, bookmarks) -> workbench.show(BookmarkForm.of(
                "Edit the bookmark",
                "Save",
                mark.bookmark(),
                editor.size(),
                changed -> bookmarks.change(mark, changed))));
    }

    /** Bookmarks are not in the undo history, so the last one removed can be put back by a command of its own. */
    void remove(Mark mark) {
        current().ifPresent(bookmarks -> bookmarks.remove(mark));
        workbench.notices().info("Removed the bookmark. Tools › Bookmarks › Restore Removed Bookmark brings it back.");
    }

    private void addCommands() {
        command("Add Bookmark…", this::add).key("Shortcut+B").inContextMenu();
        command("Edit Bookmark…", () -> atCaret().ifPresent(this::edit))
                .when(() -> atCaret().isPresent());
        command("Remove Bookmark", () -> atCaret().ifPresent(this::remove))
                .when(() -> atCaret().isPresent());
        command("Restore Removed Bookmark", () -> current().ifPresent(Bookmarks::restore))
                .when(() -> current().filter(Bookmarks::canRestore).isPresent());
        command("Next Bookmark", () -> visit(true))
                .key("F2")
                .when(() -> !inFront.get().isEmpty());
        command("Previous Bookmark", () -> visit(false))
                .key("Shift+F2")
                .when(() -> !inFront.get().isEmpty());
    }

    private Command command(String name, Runnable action) {
        return workbench
                .addCommand(Section.TOOLS_BOOKMARKS, name, editor -> action.run())
                .when(() -> current().isPresent());
    }

    /** Returns the shortest bookmark that holds the selection or the caret. */
    private Optional<Mark> atCaret() {
        return workbench
                .editor()
                .flatMap(editor -> inFront.get().stream()
                        .filter(mark -> mark.range().contains(editor.selectionOrByte())
                                || mark.range().equals(editor.selection()))
                        .min(Comparator.comparingLong(mark -> mark.range().length())));
    }

    private void visit(boolean forwards) {
        withCurrent((editor, bookmarks) ->
                bookmarks.beyond(editor.selection(), forwards).ifPresent(mark -> editor.select(mark.range())));
    }

    private void withCurrent(BiConsumer<Editor, Bookmarks> action) {
        workbench.editor().ifPresent(editor -> current().ifPresent(bookmarks -> action.accept(editor, bookmarks)));
    }

    private void attach(Editor editor) {
        Bookmarks bookmarks = new Bookmarks(editor.document());
        byEditor.put(editor, bookmarks);
        bookmarks.addListener(() -> {
            highlight(editor, bookmarks.all());
            publish();
        });
        editor.modifiedProperty().addListener((observable, was, modified) -> {
            if (!modified) {
                bookmarks.markSaved();
            }
        });
        keeper.keep(editor, bookmarks);
    }

    private void publish() {
        inFront.set(current().map(Bookmarks::all).orElse(List.of()));
    }

    private static void highlight(Editor editor, List<Mark> marks) {
        List<Highlight> all = marks.stream()
                .map(mark -> new Highlight(
                        mark.range(), BookmarkForm.hueOf(mark.bookmark().colour()), Highlight.Style.BOX))
                .toList();
        if (all.isEmpty()) {
            editor.highlights().remove(Highlights.Layer.BOOKMARKS);
        } else {
            editor.highlights()
                    .put(
                            Highlights.Layer.BOOKMARKS,
                            (range, limit) -> all.stream()
                                    .filter(each -> touches(each.range(), range))
                                    .limit(limit)
                                    .toList());
        }
    }

    private static boolean touches(Range mark, Range range) {
        return mark.overlaps(range) || range.contains(mark);
    }
}
