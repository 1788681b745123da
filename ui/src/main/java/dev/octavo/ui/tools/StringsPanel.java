package dev.octavo.ui.tools;

import dev.octavo.model.analysis.RowLog;
import dev.octavo.model.analysis.Rows;
import dev.octavo.model.analysis.Strings;
import dev.octavo.model.analysis.TextRun;
import dev.octavo.model.analysis.TextRun.Encoding;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Snapshot;
import dev.octavo.ui.kit.Jobs;
import dev.octavo.ui.kit.LongList;
import dev.octavo.ui.kit.Problems;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.workbench.Panel;
import dev.octavo.ui.workbench.PanelWatch;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The runs of text in the file, listed as they are found. Choosing one selects its bytes. */
final class StringsPanel {
    private static final int SHOWN_CHARACTERS = 240;
    private static final long PUBLISH_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final Workbench workbench;
    private final PanelWatch watch;
    private final Jobs.Slot slot;
    private final TextField filter = Widgets.styled(Widgets.growing(new TextField()), "mono");
    private final TextField leastLength = Widgets.styled(new TextField("4"), "mono");
    private final Set<Encoding> encodings = EnumSet.of(Encoding.ASCII, Encoding.UTF_16LE);
    private final Label status = Widgets.label("", "text-muted", "count");
    private final LongList list = new LongList("Strings", this::row);
    private @Nullable Scan scan;
    private @Nullable Scan listedScan;
    private Snapshot listedBytes = Snapshot.EMPTY;
    private Rows<TextRun> listed = TextRun.newLog().soFar();

    StringsPanel(Workbench workbench, Panel panel) {
        this.workbench = workbench;
        slot = workbench.jobs().slot();
        watch = new PanelWatch(workbench, panel, this::refresh);
    }

    Node node() {
        filter.setPromptText("Filter");
        filter.setAccessibleText("Filter strings");
        filter.addEventFilter(KeyEvent.KEY_PRESSED, this::steerList);
        filter.textProperty().addListener((observable, was, now) -> requery());
        leastLength.setAccessibleText("Least length");
        leastLength.setPrefColumnCount(3);
        leastLength.setTextFormatter(new TextFormatter<>(
                change -> change.getControlNewText().matches("([1-9][0-9]{0,3})?") ? change : null));
        leastLength.textProperty().addListener((observable, was, now) -> requery());
        HBox bar = Widgets.styled(Widgets.row(filter, Widgets.muted("Least length"), leastLength), "panel-bar");
        for (Encoding encoding : Encoding.values()) {
            bar.getChildren().add(switchFor(encoding));
        }
        bar.getChildren().add(status);
        bar.getChildren().stream().skip(1).forEach(node -> ((Region) node).setMinWidth(Region.USE_PREF_SIZE));
        list.setOnSelect(this::select);
        list.setOnActivate(index -> workbench.focusPanes());
        workbench.settings().decimalOffsets().addListener((observable, was, now) -> list.refresh());
        workbench.editorProperty().addListener((observable, was, now) -> forget());
        watch.start();
        return Widgets.styled(new VBox(bar, list.node()), "strings");
    }

    private CheckBox switchFor(Encoding encoding) {
        CheckBox box = new CheckBox(encoding.label());
        box.setSelected(encodings.contains(encoding));
        box.selectedProperty().addListener((observable, was, on) -> {
            if (on) {
                encodings.add(encoding);
            } else {
                encodings.remove(encoding);
            }
            requery();
        });
        return box;
    }

    private void steerList(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER && scan == null) {
            refresh();
        } else if (event.getCode() != KeyCode.HOME && event.getCode() != KeyCode.END) {
            list.press(event);
        }
    }

    private void requery() {
        list.reset(list.count());
        refresh();
    }

    private void refresh() {
        watch.editor().ifPresentOrElse(editor -> start(editor.snapshot()), slot::cancel);
    }

    private void start(Snapshot bytes) {
        int least = leastLength.getText().isEmpty() ? 1 : Integer.parseInt(leastLength.getText());
        Strings.Query query = new Strings.Query(least, encodings, filter.getText());
        if (scan != null && scan.isComplete && scan.bytes.equals(bytes) && scan.query.equals(query)) {
            list.setCount(listed.size());
            return;
        }
        Scan started = new Scan(bytes, query);
        scan = started;
        slot.run("Finding strings", started::run, runs -> {
                    started.isComplete = true;
                    show(started, runs);
                })
                .onStopped(this::stopped);
    }

    private void stopped() {
        scan = null;
        status.setText("Stopped at " + Quantities.number(list.count()));
        list.setPlaceholder("The search was stopped. Enter in the filter starts it again.");
    }

    private void forget() {
        list.reset(0);
        scan = null;
        if (listedScan != null) {
            listedScan.release();
            listedScan = null;
        }
        listedBytes = Snapshot.EMPTY;
        listed = TextRun.newLog().soFar();
    }

    private void show(Scan source, Rows<TextRun> runs) {
        Scan unneeded = source.equals(scan) ? listedScan : source;
        if (source.equals(scan)) {
            listedScan = source;
            listedBytes = source.bytes;
            listed = runs;
            list.setCount(runs.size());
            list.setPlaceholder(
                    source.isComplete ? "No strings. Try a shorter length or another filter." : "Searching…");
            status.setText(
                    source.isComplete
                            ? Quantities.count(runs.size(), "string", "strings")
                            : Quantities.number(runs.size()) + " so far");
        }
        if (unneeded != null) {
            unneeded.release();
        }
    }

    private Node row(long index) {
        try {
            TextRun run = listed.get(index);
            String text = run.text(listedBytes, SHOWN_CHARACTERS).replace('\t', '→');
            return Widgets.row(
                    Widgets.label(workbench.settings().offset(run.range().start()), "mono", "text-muted", "offset"),
                    Widgets.label(run.encoding().label(), "text-muted", "encoding"),
                    Widgets.label(run.characters() > SHOWN_CHARACTERS ? text + "…" : text, "mono"));
        } catch (IOException failure) {
            return Widgets.muted(Problems.describe(failure));
        }
    }

    private void select(long index) {
        try {
            TextRun run = listed.get(index);
            watch.editor()
                    .filter(editor -> editor.snapshot().equals(listedBytes))
                    .ifPresent(editor -> editor.select(run.range()));
        } catch (IOException failure) {
            workbench.notices().error(Problems.describe(failure));
        }
    }

    /** One pass over the bytes, which hands the panel what it has found every so often. */
    private final class Scan {
        private final Snapshot bytes;
        private final Strings.Query query;
        private final RowLog<TextRun> log = TextRun.newLog();

        /** The work, and each set of rows that is listed or on its way. A stopped scan's rows stay in the list. */
        private final AtomicInteger holds = new AtomicInteger(1);

        private long published = System.nanoTime();
        private boolean isComplete;

        Scan(Snapshot bytes, Strings.Query query) {
            this.bytes = bytes;
            this.query = query;
        }

        Rows<TextRun> run(Progress progress) throws IOException {
            Progress publishing = (done, total) -> {
                progress.report(done, total);
                if (System.nanoTime() - published > PUBLISH_NANOS) {
                    published = System.nanoTime();
                    Rows<TextRun> runs = hold();
                    Platform.runLater(() -> show(this, runs));
                }
            };
            try {
                Strings.find(bytes, query, publishing, log);
                return hold();
            } finally {
                release();
            }
        }

        private Rows<TextRun> hold() {
            holds.incrementAndGet();
            return log.soFar();
        }

        void release() {
            try {
                if (holds.decrementAndGet() == 0) {
                    log.close();
                }
            } catch (IOException failure) {
                Platform.runLater(() -> workbench.notices().error(Problems.describe(failure)));
            }
        }
    }
}
