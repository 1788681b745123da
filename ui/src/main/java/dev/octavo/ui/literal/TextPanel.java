package dev.octavo.ui.literal;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.read.LiteralException;
import dev.octavo.model.literal.text.DecodedText;
import dev.octavo.model.literal.text.Passage;
import dev.octavo.model.literal.text.TextDraft;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.Jobs;
import dev.octavo.ui.kit.Problems;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.workbench.Panel;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.fxmisc.richtext.model.PlainTextChange;
import org.jspecify.annotations.Nullable;

/** The selection, or the bytes round the caret, as text to read and edit. Edits wait for Apply. */
final class TextPanel {
    private static final String AUTOMATIC = "Automatic";
    private static final List<String> COMMON =
            List.of(AUTOMATIC, "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "ISO-8859-1", "windows-1252");

    private final Workbench workbench;
    private final Jobs.Slot slot;
    private final ComboBox<String> charset = Widgets.dropDown("Encoding", charsetNames(), name -> name);
    private final TextBox box;
    private final DraftBar bar;
    private @Nullable Shown shown;

    TextPanel(Workbench workbench, Panel panel) {
        this.workbench = workbench;
        slot = workbench.jobs().slot();
        box = new TextBox(workbench, "Text", this::style, this::noteEdit);
        box.area().setWrapText(true);
        box.area().setEditable(false);
        bar = new DraftBar(
                workbench,
                panel,
                List.of(charset),
                box,
                new DraftBar.Actions(this::update, this::revert, "Apply", this::apply));
        charset.valueProperty().addListener((observable, was, now) -> update());
        bar.start();
    }

    Node node() {
        return bar.node();
    }

    private static List<String> charsetNames() {
        return Stream.concat(COMMON.stream(), Charset.availableCharsets().keySet().stream())
                .distinct()
                .toList();
    }

    private void update() {
        Shown now = shown;
        boolean edited = now != null && now.draft().isChanged();
        bar.setOwner(now != null && edited ? now.editor() : null);
        charset.setDisable(edited);
        if (now != null && edited) {
            slot.cancel();
            whyStale(now)
                    .ifPresentOrElse(
                            bar::complain,
                            () -> bar.inform("Edited, as " + now.passage().charset()
                                    + ". Apply changes only the bytes you touched."));
        } else {
            bar.editor().ifPresent(this::load);
        }
    }

    private void load(Editor editor) {
        Range selection = editor.selection();
        if (selection.length() > Passage.LIMIT) {
            slot.cancel();
            shown = null;
            box.load(TextBox.contentOf(""));
            box.area().setEditable(false);
            bar.informTooLong("Select less, or nothing for the text round the caret.");
            return;
        }
        Snapshot bytes = editor.snapshot();
        Charset chosen = charset.getValue().equals(AUTOMATIC) ? null : Charset.forName(charset.getValue());
        Shown before = shown;
        slot.quietly(
                progress -> {
                    Passage passage = Passage.of(bytes, selection, chosen);
                    boolean same = before != null
                            && before.editor().equals(editor)
                            && before.bytes().equals(bytes)
                            && before.passage().equals(passage);
                    return same ? Objects.requireNonNull(before) : Shown.of(editor, bytes, passage);
                },
                this::show);
    }

    private void show(Shown next) {
        if (!next.equals(shown)) {
            shown = next;
            box.load(next.content());
            box.area().setEditable(true);
        }
        if (!box.area().isFocused() || box.area().getCaretPosition() == 0) {
            box.showIndex(next.text()
                    .indexAt(next.editor().offset() - next.passage().range().start()));
        }
        int bad = next.text().badCount();
        bar.inform(next.passage().charset() + (next.passage().hasMark() ? " with a byte order mark" : "") + " · "
                + next.passage().range()
                + (bad == 0 ? "" : " · " + Quantities.count(bad, "bad sequence", "bad sequences") + ", marked \ufffd"));
    }

    private void noteEdit(PlainTextChange change) {
        Objects.requireNonNull(shown).draft().change(change.getPosition(), change.getRemoved(), change.getInserted());
        update();
    }

    private void revert() {
        slot.cancel();
        shown = null;
        box.area().setEditable(false);
        update();
    }

    private Optional<String> whyStale(Shown now) {
        return bar.whyElsewhere()
                .or(() -> now.editor().snapshot().equals(now.bytes())
                        ? Optional.empty()
                        : Optional.of("The bytes have changed under these edits. Undo that change, or Revert."));
    }

    private void apply() {
        Shown now = Objects.requireNonNull(shown);
        Optional<String> stale = whyStale(now);
        if (stale.isPresent()) {
            workbench.notices().refuse(stale.get());
        } else if (workbench.mayEdit(now.editor())) {
            try {
                now.editor()
                        .apply(now.draft()
                                .edit(
                                        now.passage().range().start(),
                                        now.editor().selection()));
                revert();
            } catch (LiteralException fault) {
                box.markFault(fault.position());
                box.showIndex(fault.position());
                bar.complain(fault.reason() + ".");
            } catch (IOException failure) {
                workbench.notices().error(Problems.describe(failure));
            }
        }
    }

    private IntFunction<String> style(String line, int start, String lineBefore) {
        Shown now = shown;
        return column -> now == null
                ? "text-plain"
                : "text-" + now.draft().kindAt(start + column).name().toLowerCase(Locale.ROOT);
    }

    /** A passage of one state of a document, and the edits made to its text. */
    private record Shown(
            Editor editor,
            Snapshot bytes,
            Passage passage,
            DecodedText text,
            TextDraft draft,
            TextBox.Content content) {
        static Shown of(Editor editor, Snapshot bytes, Passage passage) throws IOException {
            DecodedText text = new DecodedText(bytes.read(passage.range()), passage.charset());
            return new Shown(editor, bytes, passage, text, new TextDraft(text), TextBox.contentOf(text.text()));
        }
    }
}
