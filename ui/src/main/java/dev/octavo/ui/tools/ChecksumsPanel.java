package dev.octavo.ui.tools;

import dev.octavo.model.analysis.Checksum;
import dev.octavo.model.analysis.Summary;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.Jobs;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.literal.Copier;
import dev.octavo.ui.workbench.Panel;
import dev.octavo.ui.workbench.PanelWatch;
import dev.octavo.ui.workbench.Workbench;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The checksums and histogram of the selection, or of the file if nothing is selected. */
final class ChecksumsPanel {
    /** More than this is read only when asked for, so that selecting or typing never starts a long job. */
    private static final long MOST_UNASKED = 32L << 20;

    /** Up to this, new results come so soon that clearing the old ones first would only flicker. */
    private static final long INSTANT = 64 * 1024;

    private static final PseudoClass MATCHED = PseudoClass.getPseudoClass("matched");

    private final Copier copier;
    private final PanelWatch watch;
    private final Jobs.Slot slot;
    private final Label scopeLabel = Widgets.muted("");
    private final Button compute = Widgets.styled(Widgets.button("Compute", this::compute), "accent");
    private final TextField expected = Widgets.styled(Widgets.growing(new TextField()), "mono");
    private final Label verdict = Widgets.label("", "verdict");
    private final Map<Checksum, Label> digits = new EnumMap<>(Checksum.class);
    private final HistogramView histogram = new HistogramView();
    private @Nullable Scope scope;

    private Optional<Summary> summary = Optional.empty();

    ChecksumsPanel(Workbench workbench, Panel panel, Copier copier) {
        this.copier = copier;
        slot = workbench.jobs().slot();
        watch = new PanelWatch(workbench, panel, this::refresh);
    }

    Node node() {
        expected.setPromptText("Paste a checksum to compare");
        expected.setAccessibleText("Checksum to compare");
        expected.textProperty().addListener((observable, was, now) -> judge());
        expected.setOnAction(event -> compute());
        scopeLabel.setMinWidth(Region.USE_PREF_SIZE);
        verdict.setMinWidth(Region.USE_PREF_SIZE);
        Node bar = Widgets.styled(Widgets.row(expected, verdict, scopeLabel, compute), "panel-bar");
        VBox sums = Widgets.growing(new VBox(bar));
        sums.setMinWidth(0);
        sums.setPrefWidth(0);
        for (Checksum checksum : Checksum.values()) {
            sums.getChildren().add(rowFor(checksum));
        }
        watch.follow(Editor::selectionProperty);
        watch.setOnClosed(this::forget);
        watch.start();
        return Widgets.styled(new HBox(sums, histogram.node()), "checksums");
    }

    private Node rowFor(Checksum checksum) {
        Label value = Widgets.label("", "mono");
        digits.put(checksum, value);
        Button copy = Widgets.iconButton(
                Feather.COPY,
                "Copy " + checksum.label(),
                () -> copier.copyText(value.getText(), "the " + checksum.label()));
        copy.disableProperty().bind(value.textProperty().isEmpty());
        copy.accessibleHelpProperty().bind(value.textProperty());
        return Widgets.styled(Widgets.row(Widgets.label(checksum.label(), "text-muted", "name"), copy, value), "sum");
    }

    private void refresh() {

        Scope wanted = watch.editor()
                .map(editor -> new Scope(editor.snapshot(), editor.selectionOrAll()))
                .orElse(null);
        if (wanted == null || wanted.equals(scope)) {
            return;
        }
        scope = wanted;
        slot.cancel();
        scopeLabel.setText(wanted.describe());
        if (wanted.range().length() > INSTANT) {
            show(Optional.empty());
        }
        if (wanted.range().length() <= MOST_UNASKED) {
            start(wanted, "");
        }
    }

    private void forget() {
        slot.cancel();
        scope = null;
    }

    private void compute() {
        if (scope != null && compute.isVisible()) {
            expected.requestFocus();
            start(scope, "Computing checksums");
        }
    }

    private void start(Scope wanted, String title) {

        Widgets.setShown(compute, false);
        slot.run(
                        title,
                        progress -> Summary.of(wanted.bytes().slice(wanted.range()), progress),
                        result -> show(Optional.of(result)))
                .onStopped(() -> show(Optional.empty()));
    }

    private void show(Optional<Summary> result) {
        summary = result;
        Widgets.setShown(compute, result.isEmpty());
        digits.forEach((checksum, value) ->
                value.setText(result.map(each -> each.checksums().get(checksum)).orElse("")));
        histogram.show(result.map(Summary::histogram));
        judge();
    }

    private void judge() {
        Optional<Checksum> match = summary.flatMap(each -> each.match(expected.getText()));
        digits.forEach(
                (checksum, value) -> value.pseudoClassStateChanged(MATCHED, match.equals(Optional.of(checksum))));
        verdict.pseudoClassStateChanged(MATCHED, match.isPresent());
        verdict.setText(match.map(each -> "Matches the " + each.label()).orElse("Matches none"));
        Widgets.setShown(verdict, summary.isPresent() && !expected.getText().isBlank());
        expected.setAccessibleHelp(verdict.isVisible() ? verdict.getText() : "");
    }

    private record Scope(Snapshot bytes, Range range) {
        String describe() {
            return (range.equals(bytes.range()) ? "Whole file, " : "Selection, ") + Quantities.size(range.length());
        }
    }
}
