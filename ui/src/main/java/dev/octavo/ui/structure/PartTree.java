package dev.octavo.ui.structure;

import dev.octavo.model.format.tree.Parts;
import dev.octavo.ui.kit.LongList;
import dev.octavo.ui.kit.Problems;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The tree of parts. It follows the caret, and choosing a row selects that part's bytes. */
final class PartTree {
    private static final int FEWEST_ROWS = 3;

    /** More rows than any screen has room for. */
    private static final int MOST_ROWS = 200;

    private final Tracker tracker;
    private final Workbench workbench;
    private final LongList list = new LongList("Parts", this::row);
    private Rows rows = new Rows(Parts.NONE);
    private boolean choosing;

    PartTree(Workbench workbench, Tracker tracker, StructureCommands commands) {
        this.workbench = workbench;
        this.tracker = tracker;
        Region node = Widgets.styled(list.node(), "part-tree");
        VBox.setVgrow(node, Priority.NEVER);
        list.setOnSelect(row -> pathAt(row).ifPresent(this::choose));
        list.setOnActivate(row -> commands.editField());
        node.addEventFilter(KeyEvent.KEY_PRESSED, event -> press(event, commands));
        node.setOnContextMenuRequested(event -> {
            event.consume();
            commands.menu().show(node.getScene().getWindow(), event.getScreenX(), event.getScreenY());
        });
    }

    Region node() {
        return list.node();
    }

    void show(Parts parts) {
        rows = new Rows(parts);
        recount();
    }

    /** Opens the parts around the one that a path leads to, and no others. */
    void reveal(List<Step> path) {
        if (choosing) {
            return;
        }
        List<Step> around = path.subList(0, Math.max(0, path.size() - 1));
        rows.closeAll();
        rows.open(around);
        recount();
        list.select(path.isEmpty() ? -1 : rows.rowOf(path));
        if (!around.isEmpty()) {
            bringIntoView(around);
        }
    }

    private void choose(List<Step> path) {
        choosing = true;
        tracker.choose(path);
        choosing = false;
    }

    private void press(KeyEvent event, StructureCommands commands) {
        List<Step> path = tracker.pathProperty().get();
        if (path.isEmpty() || event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        switch (event.getCode()) {
            case RIGHT -> setOpen(path, true);
            case LEFT -> leave(path);
            case SPACE -> setOpen(path, !rows.isOpen(path));
            case DELETE -> commands.deletePart();
            case ENTER -> {
                if (path.get(path.size() - 1).part().parts().size() > 0) {
                    setOpen(path, !rows.isOpen(path));
                } else {
                    commands.editField();
                }
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void leave(List<Step> path) {
        if (rows.isOpen(path)) {
            setOpen(path, false);
        } else if (path.size() > 1) {
            List<Step> parent = path.subList(0, path.size() - 1);
            list.select(rows.rowOf(parent));
            choose(parent);
        }
    }

    private void setOpen(List<Step> path, boolean open) {
        if (open) {
            rows.open(path);
        } else {
            rows.close(path);
        }
        recount();
        if (open) {
            bringIntoView(path);
        }
    }

    private void bringIntoView(List<Step> opened) {
        long row = rows.rowOf(opened);
        list.reveal(row, row + opened.get(opened.size() - 1).part().parts().size());
    }

    private void recount() {
        long count = rows.count();
        list.setCount(count);
        list.node().setMinHeight(Math.min(count, FEWEST_ROWS) * LongList.ROW_HEIGHT);
        list.node().setPrefHeight(Math.min(count, MOST_ROWS) * LongList.ROW_HEIGHT);
    }

    private Node row(long index) {
        try {
            List<Step> path = rows.at(index);
            Node row = PartRow.of(tracker.structure().orElseThrow(), path, rows.isOpen(path), workbench.settings());
            row.setOnMousePressed(event -> {
                if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 1) {
                    setOpen(path, !rows.isOpen(path));
                }
            });
            return row;
        } catch (IOException failure) {
            return Widgets.muted(Problems.describe(failure));
        }
    }

    private Optional<List<Step>> pathAt(long row) {
        try {
            return Optional.of(rows.at(row));
        } catch (IOException failure) {
            workbench.notices().error(Problems.describe(failure));
            return Optional.empty();
        }
    }
}
