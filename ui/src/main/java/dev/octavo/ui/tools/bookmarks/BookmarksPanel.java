package dev.octavo.ui.tools.bookmarks;

import dev.octavo.model.analysis.bookmark.Bookmark;
import dev.octavo.model.analysis.bookmark.Bookmarks.Mark;
import dev.octavo.model.document.Quantities;
import dev.octavo.ui.kit.LongList;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.workbench.Workbench;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Lists the bookmarks of the tab in front. Choosing one selects its bytes and shows its note. */
final class BookmarksPanel {
    private final Workbench workbench;
    private final BookmarksFeature feature;
    private final LongList list = new LongList("Bookmarks", this::row);
    private final Button add;
    private final Button edit;
    private final Button remove;
    private final Label place = Widgets.paragraph("", "mono", "text-muted");
    private final Label note = Widgets.paragraph("");
    private final VBox detail = Widgets.styled(new VBox(place, note), "bookmark-detail");
    private List<Mark> marks = List.of();

    BookmarksPanel(Workbench workbench, BookmarksFeature feature) {
        this.workbench = workbench;
        this.feature = feature;
        add = Widgets.button("Add…", feature::add);
        edit = Widgets.button("Edit…", () -> chosen().ifPresent(feature::edit));
        remove = Widgets.button("Remove", () -> chosen().ifPresent(feature::remove));
    }

    Node node() {
        list.setOnSelect(index -> goToChosen());
        list.setOnActivate(index -> edit.fire());
        list.node().addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DELETE) {
                event.consume();
                remove.fire();
            }
        });
        feature.inFront().addListener(observable -> refresh());
        workbench.editorProperty().addListener((observable, was, now) -> refresh());
        workbench.settings().decimalOffsets().addListener((observable, was, now) -> refresh());
        refresh();
        return new VBox(list.node(), detail, Widgets.styled(Widgets.row(add, edit, remove), "panel-bar"));
    }

    private void refresh() {
        Optional<Mark> before = chosen();
        marks = feature.inFront().get();
        list.setCount(marks.size());
        list.select(before.map(marks::indexOf).orElse(-1));
        add.setDisable(feature.current().isEmpty());
        list.setPlaceholder(
                feature.current().isEmpty()
                        ? "Bookmarks belong to a file's own tab."
                        : "No bookmarks yet. Select some bytes and add one.");
        showChosen();
    }

    private Optional<Mark> chosen() {
        return list.selected() < 0 ? Optional.empty() : Optional.of(marks.get((int) list.selected()));
    }

    private void goToChosen() {
        showChosen();
        chosen().ifPresent(mark -> workbench.editor().ifPresent(editor -> editor.select(mark.range())));
    }

    private void showChosen() {
        edit.setDisable(chosen().isEmpty());
        remove.setDisable(chosen().isEmpty());
        Widgets.setShown(detail, chosen().isPresent());
        chosen().map(Mark::bookmark).ifPresent(bookmark -> {
            place.setText(
                    bookmark.range() + ", " + Quantities.bytes(bookmark.range().length()));
            note.setText(bookmark.note());
            Widgets.setShown(note, !bookmark.note().isEmpty());
        });
    }

    private Node row(long index) {
        Bookmark bookmark = marks.get((int) index).bookmark();
        Region swatch = Widgets.styled(
                new Region(), "swatch", BookmarkForm.hueOf(bookmark.colour()).styleClass());
        Label summary = Widgets.growing(Widgets.muted(bookmark.note()));
        summary.setPrefWidth(0);
        summary.setMinWidth(0);
        summary.setMaxWidth(Double.MAX_VALUE);
        Label offset =
                Widgets.label(workbench.settings().offset(bookmark.range().start()), "mono", "text-muted");
        offset.setMinWidth(Region.USE_PREF_SIZE);
        return Widgets.row(swatch, Widgets.label(bookmark.name()), summary, offset);
    }
}
