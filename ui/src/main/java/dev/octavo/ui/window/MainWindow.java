package dev.octavo.ui.window;

import dev.octavo.model.document.Range;
import dev.octavo.model.input.InputException;
import dev.octavo.model.input.Offsets;
import dev.octavo.ui.commands.Toolbar;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.FilePicker;
import dev.octavo.ui.kit.Focus;
import dev.octavo.ui.kit.Problems;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.settings.PreferencesFile;
import dev.octavo.ui.workbench.Page;
import dev.octavo.ui.workbench.Workbench;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Lays the workbench out in a window, and keeps the window in step with it. */
public final class MainWindow {
    private final Stage stage;
    private final Workbench workbench;
    private final Features features;
    private final StackPane pageArea = Widgets.styled(new StackPane(), "page-area");
    private final Node tabs;
    private final VBox bars = new VBox();
    private final DockView side;
    private final DockView bottom;
    private final Toolbar toolbar;
    private final StatusLine status;
    private boolean painted;

    public MainWindow(Stage stage, PreferencesFile settings, FilePicker picker, boolean systemIsDark) {
        this.stage = stage;
        workbench = new Workbench(stage, settings.preferences(), picker);
        features = Features.install(workbench);
        tabs = new TabStrip(workbench.pages()).node();
        side = new DockView(workbench.side(), Side.RIGHT);
        bottom = new DockView(workbench.bottom(), Side.BOTTOM);
        toolbar = new Toolbar(workbench.commands());
        status = new StatusLine(workbench);
        workbench.setFormAnchor(toolbar::anchor);
        Scene scene = Placement.restore(stage, layOut(), settings.preferences());
        Look.follow(workbench.settings(), scene, systemIsDark);
        new WindowKeys(workbench, List.of(pageArea, workbench.notices().layer(), bars, side.node(), bottom.node()))
                .attach(scene);
        Look.loadFonts();
        followWorkbench();
        keep(settings);
        stage.setOnCloseRequest(event -> {
            event.consume();
            if (!workbench.dialogs().isOpen()) {
                workbench.quit();
            }
        });
    }

    public Workbench workbench() {
        return workbench;
    }

    /** Shows the window, and opens the files. */
    public void show(Launch launch) {
        Thread.currentThread()
                .setUncaughtExceptionHandler(
                        (thread, bug) -> workbench.notices().error(Problems.describe(bug)));
        features.files().open(launch.files(), editor -> prepare(editor, launch));
        FirstPaint.await(workbench, !launch.files().isEmpty(), () -> {
            painted = true;
            stage.getIcons().add(Look.icon());
            showPage();
        });
        if (launch.files().isEmpty()) {
            showPage();
        }
        stage.show();
    }

    boolean isPainted() {
        return painted;
    }

    private StackPane layOut() {
        pageArea.setMinSize(0, 0);
        Widgets.setShown(tabs, false);
        Bindings.bindContent(bars.getChildren(), workbench.bars());
        StackPane noticed =
                Widgets.growing(new StackPane(pageArea, workbench.notices().layer()));
        noticed.setMinSize(0, 0);
        VBox pages = new VBox(tabs, bars, noticed);
        pages.setMinSize(0, 0);
        BorderPane middle = new BorderPane(pages, null, null, bottom.node(), null);
        middle.setMinSize(0, 0);
        BorderPane all =
                new BorderPane(middle, Header.of(workbench.commands(), toolbar), side.node(), status.node(), null);
        all.setMinSize(0, 0);
        return new StackPane(all, workbench.dialogs().layer());
    }

    private void followWorkbench() {
        stage.titleProperty()
                .bind(workbench
                        .editorProperty()
                        .flatMap(Editor::nameProperty)
                        .map(name -> name + " - Octavo")
                        .orElse("Octavo"));
        workbench.pages().activeProperty().addListener((observable, was, now) -> showPage());
        workbench.side().openProperty().addListener((observable, was, now) -> showDocks());
        workbench.bottom().openProperty().addListener((observable, was, now) -> showDocks());
        workbench.editorProperty().addListener((observable, was, now) -> refresh());
        List<Function<Editor, ObservableValue<?>>> shown = List.of(
                Editor::snapshotProperty,
                Editor::selectionProperty,
                Editor::modifiedProperty,
                Editor::insertingProperty,
                Editor::readOnlyProperty,
                Editor::busyWithProperty);
        shown.forEach(property ->
                workbench.editorProperty().flatMap(property).addListener((observable, was, now) -> refresh()));
        // A control that goes away takes the focus with it.
        stage.getScene().focusOwnerProperty().addListener((observable, was, owner) -> {
            if (was != null
                    && !workbench.dialogs().isOpen()
                    && (owner == null || was.getScene() == null)
                    && !Focus.isWithin(owner, side.node())
                    && !Focus.isWithin(owner, bottom.node())) {
                Platform.runLater(workbench::focusPanes);
            }
        });
    }

    private void refresh() {
        toolbar.refresh();
        status.refresh();
    }

    private void showPage() {
        Node content = workbench.pages().active().map(Page::content).orElseGet(this::welcome);
        if (!pageArea.getChildren().contains(content)) {
            pageArea.getChildren().setAll(content);
            workbench.focusPanes();
        }
        if (workbench.pages().active().isEmpty() && !workbench.dialogs().isOpen()) {
            Focus.enter(content);
        }
        Widgets.setShown(tabs, workbench.pages().active().isPresent());
        Widgets.setShown(bars, workbench.pages().active().isPresent());
        showDocks();
    }

    private Node welcome() {
        return Welcome.view(workbench.commands(), file -> features.files().open(List.of(file), editor -> {}));
    }

    private void showDocks() {
        boolean hasPage = workbench.pages().active().isPresent();
        boolean hadFocus = side.node().isFocusWithin() || bottom.node().isFocusWithin();
        side.setShown(hasPage && workbench.side().openProperty().get());
        bottom.setShown(hasPage && workbench.bottom().openProperty().get());
        workbench.side().setAwake(hasPage && painted);
        workbench.bottom().setAwake(hasPage && painted);
        if (hadFocus) {
            workbench.focusPanes();
        }
    }

    private void keep(PreferencesFile settings) {
        settings.problem().ifPresent(workbench.notices()::warn);
        settings.keepWritten(
                CompletableFuture.delayedExecutor(500, TimeUnit.MILLISECONDS),
                problem -> Platform.runLater(() -> workbench.notices().error(problem)));
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> {
            workbench.jobs().cancelAll();
            settings.flush().ifPresent(System.err::println);
        });
    }

    private void prepare(Editor editor, Launch launch) {
        if (launch.readOnly()) {
            editor.readOnlyProperty().set(true);
        }
        try {
            if (launch.goTo() != null) {
                editor.select(Range.at(Offsets.parse(launch.goTo(), editor.size())));
            }
            if (launch.select() != null) {
                editor.select(Offsets.parseRange(launch.select(), editor.size()));
            }
        } catch (InputException outside) {
            workbench.notices().warn(editor.name() + ": " + outside.getMessage());
        }
    }
}
