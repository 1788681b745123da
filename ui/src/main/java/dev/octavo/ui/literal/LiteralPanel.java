package dev.octavo.ui.literal;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.Highlighter;
import dev.octavo.model.literal.read.LiteralException;
import dev.octavo.model.literal.read.Syntax;
import dev.octavo.model.literal.text.Passage;
import dev.octavo.model.literal.write.Format;
import dev.octavo.model.literal.write.Formats;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.Jobs;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.workbench.Panel;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import org.jspecify.annotations.Nullable;

/** The selection as a literal. It follows the selection until it is edited; Apply then replaces the selection. */
final class LiteralPanel {
    static final int WIDEST = 120;

    private static final List<Integer> WIDTHS = List.of(Format.ONE_LINE, 60, Copier.WRAP_WIDTH, 100, WIDEST);

    /** More bytes than this are shown wrapped even if they will be copied on one line. */
    private static final int LONGEST_ON_ONE_LINE = 256;

    private final Workbench workbench;
    private final Copier copier;
    private final Jobs.Slot slot;
    private final ComboBox<Format> format = Widgets.dropDown("Format", Formats.ALL, Format::title);
    private final ComboBox<Integer> width = Widgets.dropDown(
            "Line length", WIDTHS, columns -> columns == Format.ONE_LINE ? "One line" : "Wrap at " + columns);
    private final TextBox box;
    private final DraftBar bar;

    /** What the unedited text was made from. Every bare caret gives the same, so moving one costs nothing. */
    private @Nullable Source shown;

    LiteralPanel(
            Workbench workbench,
            Panel panel,
            Copier copier,
            ObjectProperty<String> storedFormat,
            ObjectProperty<Integer> storedWidth) {
        this.workbench = workbench;
        this.copier = copier;
        slot = workbench.jobs().slot();
        box = new TextBox(workbench, "Literal", this::style, change -> noteEdit());
        Button copy = Widgets.styled(Widgets.button("Copy", this::copy), "accent");
        bar = new DraftBar(
                workbench,
                panel,
                List.of(format, width, copy),
                box,
                new DraftBar.Actions(this::update, this::revert, "Apply to selection", this::apply));
        format.setVisibleRowCount(Formats.ALL.size());
        format.setValue(Formats.byId(storedFormat.get()).orElse(Formats.NOTATION));
        width.setValue(storedWidth.get());
        format.valueProperty().addListener((observable, was, now) -> {
            storedFormat.set(now.id());
            update();
        });
        width.valueProperty().addListener((observable, was, now) -> {
            storedWidth.set(now);
            update();
        });
        bar.start();
    }

    Node node() {
        return bar.node();
    }

    private void update() {
        if (bar.isEdited()) {
            check(reading -> {});
        } else {
            bar.editor().ifPresent(this::show);
        }
    }

    private void show(Editor editor) {
        Range range = editor.selection();
        Snapshot bytes = editor.snapshot().slice(range);
        Format chosen = format.getValue();
        boolean fits = range.length() <= Passage.LIMIT;
        boolean forced = width.getValue() == Format.ONE_LINE && range.length() > LONGEST_ON_ONE_LINE;
        int columns = forced ? WIDEST : width.getValue();
        Source source = new Source(bytes, chosen, columns);
        if (source.equals(shown)) {
            return;
        }
        shown = source;
        slot.quietly(progress -> TextBox.contentOf(fits ? chosen.text(bytes, columns) : ""), content -> {
            box.load(content);
            box.area().setEditable(fits);
            if (fits) {
                bar.inform(describe(range, forced));
            } else {
                bar.informTooLong("Copy still works.");
            }
        });
    }

    private static String describe(Range range, boolean forced) {
        if (range.isEmpty()) {
            return "Select bytes, or type a literal to insert.";
        }
        return Quantities.bytes(range.length()) + (forced ? ", wrapped here but copied on one line" : "");
    }

    private void noteEdit() {
        shown = null;
        if (!bar.isEdited()) {
            bar.editor().ifPresent(bar::setOwner);
        }
        check(reading -> {});
    }

    private void revert() {
        slot.cancel();
        shown = null;
        bar.setOwner(null);
        update();
    }

    /** Reads the text in the background and shows the outcome, which it then hands on. */
    private void check(Consumer<Outcome> then) {
        Supplier<String> text = box.text();
        Syntax syntax = format.getValue().syntax();
        slot.quietly(progress -> read(text.get(), syntax, progress), outcome -> {
            box.markFault(outcome instanceof Wrong wrong ? wrong.position() : -1);
            if (outcome instanceof Wrong wrong) {
                bar.complain(wrong.message());
            } else if (outcome instanceof Right right) {
                bar.inform("Edited: " + Quantities.bytes(right.bytes().size()) + target()
                        + (syntax == Syntax.DUMP ? ". Only the hex counts." : ""));
            }
            bar.whyElsewhere().ifPresent(bar::complain);
            then.accept(outcome);
        });
    }

    private String target() {
        Range range = workbench.editor().map(Editor::selection).orElse(Range.at(0));
        return (range.isEmpty() ? " to insert at " : " to replace " + Quantities.bytes(range.length()) + " at ")
                + workbench.settings().offset(range.start());
    }

    private static Outcome read(String text, Syntax syntax, Progress progress) throws IOException {
        try {
            return new Right(syntax.read(text, progress).bytes());
        } catch (LiteralException fault) {
            return new Wrong(fault.describe(text), fault.position());
        }
    }

    /** Gives up if the bytes or the selection change while the text is being read. */
    private void apply() {
        Editor editor = workbench.editor().orElseThrow();
        Snapshot bytes = editor.snapshot();
        Range range = editor.selection();
        check(outcome -> {
            if (outcome instanceof Wrong wrong) {
                box.showIndex(wrong.position());
                box.area().requestFocus();
            } else if (outcome instanceof Right right
                    && bytes.equals(editor.snapshot())
                    && range.equals(editor.selection())
                    && workbench.mayEdit(editor)) {
                editor.apply(Edit.replace("Edit Literal", range, right.bytes()));
                revert();
            }
        });
    }

    private void copy() {
        if (bar.isEdited()) {
            copier.copyText(box.text().get(), "the edited literal");
        } else {
            workbench
                    .editor()
                    .ifPresent(editor -> copier.copy(
                            editor.snapshot().slice(editor.selection()), format.getValue(), width.getValue()));
        }
    }

    private IntFunction<String> style(String line, int start, String lineBefore) {
        List<String> styles = new ArrayList<>();
        for (Highlighter.Span span : Highlighter.spans(
                line, lineBefore.endsWith("\\"), format.getValue().syntax())) {
            styles.addAll(Collections.nCopies(
                    span.length(), "literal-" + span.kind().name().toLowerCase(Locale.ROOT)));
        }
        return styles::get;
    }

    private record Source(Snapshot bytes, Format format, int columns) {}

    private sealed interface Outcome {}

    private record Right(Snapshot bytes) implements Outcome {}

    private record Wrong(String message, long position) implements Outcome {}
}
