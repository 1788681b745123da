package dev.octavo.ui.tools.compare;

import dev.octavo.model.analysis.diff.Comparison;
import dev.octavo.model.analysis.diff.Difference;
import dev.octavo.model.analysis.diff.Side;
import dev.octavo.model.document.Document;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.editor.EditorView;
import dev.octavo.ui.editor.Highlight;
import dev.octavo.ui.editor.Highlights;
import dev.octavo.ui.editor.Hue;
import dev.octavo.ui.editor.Pane;
import dev.octavo.ui.editor.Viewport;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.settings.Settings;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** One side of a comparison: a heading over panes that show a copy of the subject's bytes. */
final class Half {
    private final Side side;
    private final Subject subject;
    private final Settings settings;
    private final Editor editor;
    private final EditorView view;

    Half(Workbench workbench, Side side, Subject subject) {
        this.side = side;
        this.subject = subject;
        editor = new Editor(subject.name(), new Document(subject.bytes().get()));
        editor.freeze("A comparison shows copies. Edit " + subject.name() + " in its own tab.");
        settings = withoutNotation(workbench.settings());
        view = new EditorView(editor, settings, workbench.notices()::refuse);
    }

    static Hue hueOf(Difference difference) {
        return switch (difference.kind()) {
            case CHANGED -> Hue.AMBER;
            case INSERTED -> Hue.GREEN;
            case DELETED -> Hue.RED;
        };
    }

    Side side() {
        return side;
    }

    Editor editor() {
        return editor;
    }

    EditorView view() {
        return view;
    }

    Node layOut(Node strip) {
        Label name = Widgets.label(subject.path().map(Path::toString).orElse(subject.name()));
        name.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        Label size = Widgets.muted("");
        size.textProperty().bind(editor.snapshotProperty().map(bytes -> Quantities.bytes(bytes.size())));
        size.setMinWidth(Region.USE_PREF_SIZE);
        Label letter = Widgets.label(side == Side.LEFT ? "A" : "B", "heading");
        letter.setMinWidth(Region.USE_PREF_SIZE);
        Node heading = Widgets.styled(Widgets.row(letter, name, Widgets.spacer(), size), "compare-heading");
        VBox half = new VBox(heading, Widgets.growing(new HBox(Widgets.growing(view), strip)));
        half.setMinSize(0, 0);
        half.setPrefWidth(0);
        return Widgets.styled(Widgets.growing(half), "compare-half");
    }

    /** Takes up the subject's latest bytes, and returns whether they are new. */
    boolean catchUp() {
        Snapshot latest = subject.bytes().get();
        boolean isNew = !latest.equals(editor.snapshot());
        if (isNew) {
            editor.document().reset(latest);
        }
        return isNew;
    }

    boolean isInLastPane() {
        List<Pane> panes = Pane.shownIn(settings);
        return editor.pane() == panes.get(panes.size() - 1);
    }

    void enterFirstPane() {
        editor.paneProperty().set(Pane.shownIn(settings).get(0));
    }

    void clearDifferences() {
        editor.highlights().remove(Highlights.Layer.DIFFERENCES);
    }

    void showDifferences(Comparison comparison) {
        editor.highlights().put(Highlights.Layer.DIFFERENCES, (range, limit) -> {
            try {
                return comparison.touching(side, range, limit).stream()
                        .map(each -> new Highlight(each.on(side), hueOf(each), Highlight.Style.BOX))
                        .toList();
            } catch (IOException unreadable) {
                // Painting cannot report; the list reads the same rows, and does.
                return List.of();
            }
        });
    }

    /** Selects a range and puts it a third of the way down, so that both sides show theirs level. */
    void show(Range range) {
        editor.select(range);
        Viewport viewport = editor.viewport();
        editor.scrollTo(range.start() / viewport.bytesPerRow() - viewport.rows() / 3);
    }

    /** The notation pane is too wide to show twice. */
    private static Settings withoutNotation(Settings settings) {
        return new Settings(
                settings.theme(),
                settings.fontFamily(),
                settings.fontSize(),
                settings.bytesPerRow(),
                settings.upperCaseHex(),
                settings.decimalOffsets(),
                settings.hexPane(),
                settings.asciiPane(),
                new SimpleObjectProperty<>(false));
    }
}
