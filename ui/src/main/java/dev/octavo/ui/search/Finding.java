package dev.octavo.ui.search;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.search.Finder;
import dev.octavo.model.search.PatternForm;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.workbench.Workbench;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** What the find bar's controls and the Search menu do. */
final class Finding {
    /** A text field lays out all its text at every change. */
    private static final int LONGEST_TAKEN = 4096;

    private final Workbench workbench;
    private final Results results;
    private final Navigator navigator;
    private final ObjectProperty<Boolean> ignoreCase;
    private final Runnable showList;
    private final PatternField pattern;
    private final FindBar bar;
    private final BooleanProperty open = new SimpleBooleanProperty();

    Finding(
            Workbench workbench,
            Results results,
            History history,
            ObjectProperty<Boolean> ignoreCase,
            Runnable showList) {
        this.workbench = workbench;
        this.results = results;
        this.ignoreCase = ignoreCase;
        this.showList = showList;
        navigator = new Navigator(workbench, results);
        pattern = new PatternField(history, ignoreCase);
        bar = new FindBar(this, results, pattern);
        pattern.field().valueProperty().addListener((observable, was, now) -> search(now));
        results.addListener(bar::refresh);
        results.addSelectionListener(bar::refresh);
    }

    ObjectProperty<Boolean> ignoreCase() {
        return ignoreCase;
    }

    ReadOnlyBooleanProperty openProperty() {
        return open;
    }

    /** Shows the bar with the focus in it. */
    void open(boolean replacing) {
        bar.setReplacing(replacing);
        show();
        results.resume();
        bar.focusPattern();
    }

    void close() {
        pattern.remember();
        navigator.stop();
        open.set(false);
        workbench.bars().remove(bar.node());
        workbench.focusPanes();
    }

    void next() {
        withPattern(navigator::next);
    }

    void previous() {
        withPattern(navigator::previous);
    }

    void list() {
        withPattern(showList);
    }

    void replace() {
        withReplacement(navigator::replace);
    }

    void replaceAll() {
        withReplacement(navigator::replaceAll);
    }

    /** Makes the selected bytes the pattern. */
    void takeSelection(Editor editor) {
        if (editor.selection().length() > LONGEST_TAKEN) {
            workbench
                    .notices()
                    .refuse("Find Selection takes at most " + Quantities.bytes(LONGEST_TAKEN) + ". Select fewer.");
            return;
        }
        Range range = editor.selection();
        Snapshot bytes = editor.snapshot();
        workbench.jobs().quietly(progress -> bytes.read(range), taken -> {
            results.narrowTo(Optional.empty());
            show();
            pattern.set(new Query(
                    PatternForm.HEX, HexFormat.ofDelimiter(" ").withUpperCase().formatHex(taken)));
            pattern.remember();
        });
    }

    void toggleInSelection() {
        Optional<Range> scope = results.narrowed().isPresent() ? Optional.empty() : Optional.of(navigator.origin());
        if (scope.filter(Range::isEmpty).isPresent()) {
            workbench.notices().refuse("Select the bytes to search in first.");
            bar.refresh();
            return;
        }
        show();
        results.narrowTo(scope);
        navigator.preview();
    }

    private void search(Optional<Finder> finder) {
        results.setFinder(finder);
        if (open.get()) {
            navigator.preview();
        }
    }

    private void show() {
        if (!open.get()) {
            workbench.bars().add(bar.node());
            open.set(true);
            bar.refresh();
        }
    }

    /** Acts with the bar showing, which tells how it went; without a pattern, asks for one. */
    private void withPattern(Runnable action) {
        if (pattern.field().value().isEmpty()) {
            open(bar.isReplacing());
        } else {
            show();
            pattern.remember();
            action.run();
        }
    }

    /** Nothing is replaced by bytes that the user cannot see. */
    private void withReplacement(Consumer<byte[]> action) {
        if (!open.get() || !bar.isReplacing()) {
            open(true);
        } else {
            bar.replacement()
                    .value()
                    .ifPresentOrElse(
                            bytes -> withPattern(() -> action.accept(bytes)),
                            bar.replacement().input()::requestFocus);
        }
    }
}
