package dev.octavo.ui.window;

import dev.octavo.model.document.Range;
import dev.octavo.ui.commands.Command;
import dev.octavo.ui.commands.Menus;
import dev.octavo.ui.commands.Section;
import dev.octavo.ui.editor.EditorView;
import dev.octavo.ui.kit.Desktop;
import dev.octavo.ui.kit.Focus;
import dev.octavo.ui.kit.Job;
import dev.octavo.ui.workbench.Workbench;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;

/** Input that no control took: commands' keys, Escape, the context menu, and F6 from one area to the next. */
final class WindowKeys {
    private final Workbench workbench;
    private final List<Node> areas;
    private Runnable hideContextMenu = () -> {};
    private boolean altHadCompany;

    /** The areas are in the order that F6 visits them. */
    WindowKeys(Workbench workbench, List<Node> areas) {
        this.workbench = workbench;
        this.areas = areas;
        workbench.commands().add(new Command(Section.VIEW_FOCUS, "Next Area", () -> visit(1)).key("F6"));
        workbench.commands().add(new Command(Section.VIEW_FOCUS, "Previous Area", () -> visit(-1)).key("Shift+F6"));
    }

    void attach(Scene scene) {
        scene.addEventFilter(KeyEvent.ANY, WindowKeys::shieldPanes);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, WindowKeys::pressButton);
        scene.addEventHandler(KeyEvent.KEY_PRESSED, this::press);
        workbench.stage().addEventFilter(KeyEvent.ANY, this::watchAlt);
        workbench.stage().addEventFilter(KeyEvent.ANY, this::keepMenusShut);
        scene.addEventHandler(ContextMenuEvent.CONTEXT_MENU_REQUESTED, this::showContextMenu);
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> hideContextMenu.run());
    }

    /** An open menu passes on the keys it does not use, and they would edit the file or move the caret beneath it. */
    private static void shieldPanes(KeyEvent event) {
        boolean acts = event.getEventType() == KeyEvent.KEY_TYPED
                || event.getCode().isNavigationKey()
                || event.getCode() == KeyCode.BACK_SPACE
                || event.getCode() == KeyCode.DELETE;
        if (acts && Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance)) {
            event.consume();
        }
    }

    /** Enter presses the button or link that has the focus. JavaFX does so for some of them, on some systems. */
    private static void pressButton(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER
                && (event.getTarget() instanceof Button || event.getTarget() instanceof Hyperlink)) {
            event.consume();
            ((ButtonBase) event.getTarget()).fire();
        }
    }

    /** The menu bar misses the letter of Alt+V, takes the Alt for a lone one, and closes the menu it just opened. */
    private void watchAlt(KeyEvent event) {
        if (event.getEventType() == KeyEvent.KEY_PRESSED) {
            altHadCompany = event.isAltDown() && event.getCode().isLetterKey();
        } else if (event.getCode() == KeyCode.ALT && altHadCompany) {
            event.consume();
        }
    }

    /** The menu bar sees its keys before any dialog does. */
    private void keepMenusShut(KeyEvent event) {
        boolean forMenus = event.getCode() == KeyCode.ALT
                || event.getCode() == KeyCode.F10
                || (event.isAltDown() && event.getCode().isLetterKey());
        if (forMenus && workbench.dialogs().isOpen()) {
            event.consume();
        }
    }

    private void press(KeyEvent event) {
        if (workbench.dialogs().isOpen()) {
            // Or the accelerator of a menu item would act behind the dialog.
            event.consume();
        } else if (event.getCode() == KeyCode.ESCAPE) {
            escape(event.getTarget() instanceof EditorView);
        } else if (asksForContextMenu(event) && event.getTarget() instanceof Node focused) {
            event.consume();
            requestContextMenu(focused);
        } else {
            workbench.commands().dispatch(event, event.getTarget() instanceof EditorView, workbench.notices()::refuse);
        }
    }

    /** Only on Windows does JavaFX answer these keys itself. */
    private static boolean asksForContextMenu(KeyEvent event) {
        return (event.getCode() == KeyCode.CONTEXT_MENU || (event.getCode() == KeyCode.F10 && event.isShiftDown()))
                && !Desktop.WINDOWS;
    }

    private static void requestContextMenu(Node node) {
        Bounds bounds = node.getLayoutBounds();
        Point2D at = node instanceof EditorView panes
                ? panes.belowCaret()
                : new Point2D(bounds.getCenterX(), bounds.getCenterY());
        Point2D inScene = node.localToScene(at);
        Point2D onScreen = node.localToScreen(at);
        node.fireEvent(new ContextMenuEvent(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                inScene.getX(),
                inScene.getY(),
                onScreen.getX(),
                onScreen.getY(),
                true,
                null));
    }

    /** Each press steps back from one thing. Leaving a panel comes before cancelling a save, which may not be meant. */
    private void escape(boolean inPanes) {
        boolean leaving = !inPanes && workbench.editor().isPresent();
        Optional<Job> job = jobInTheWay().filter(running -> !(leaving && running.isCommitting()));
        if (job.isPresent()) {
            job.get().cancel();
        } else if (leaving) {
            workbench.focusPanes();
        } else if (!workbench.notices().dismissNewest()) {
            workbench
                    .editor()
                    .filter(editor -> !editor.selection().isEmpty())
                    .ifPresent(editor -> editor.select(Range.at(editor.offset())));
        }
    }

    /** Returns the job that holds the editor in front, or else the newest. */
    private Optional<Job> jobInTheWay() {
        String holder = workbench
                .editor()
                .map(editor -> editor.busyWithProperty().get())
                .orElse("");
        return workbench.jobs().titled().stream()
                .reduce((older, newer) -> older.title().equals(holder) ? older : newer);
    }

    private void visit(int step) {
        int from = IntStream.range(0, areas.size())
                .filter(index -> Focus.isWithin(workbench.stage().getScene().getFocusOwner(), areas.get(index)))
                .findFirst()
                .orElse(-step);
        for (int distance = 1; distance <= areas.size(); distance++) {
            if (Focus.enter(areas.get(Math.floorMod(from + step * distance, areas.size())))) {
                return;
            }
        }
    }

    private void showContextMenu(ContextMenuEvent event) {
        workbench.pages().active().ifPresent(page -> {
            if (event.getTarget() instanceof Node target && Focus.isWithin(target, page.view())) {
                hideContextMenu.run();
                ContextMenu menu = Menus.context(workbench.commands());
                hideContextMenu = menu::hide;
                menu.show(page.view(), event.getScreenX(), event.getScreenY());
            }
        });
    }
}
