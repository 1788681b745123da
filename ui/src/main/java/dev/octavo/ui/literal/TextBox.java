package dev.octavo.ui.literal;

import dev.octavo.model.document.Range;
import dev.octavo.ui.kit.Desktop;
import dev.octavo.ui.kit.Notices;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.workbench.Workbench;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyEvent;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.fxmisc.richtext.model.PlainTextChange;
import org.fxmisc.richtext.model.ReadOnlyStyledDocument;
import org.fxmisc.richtext.model.SegmentOps;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.fxmisc.richtext.model.StyledDocument;
import org.fxmisc.richtext.model.TextChange;
import org.fxmisc.richtext.model.TwoDimensional.Bias;
import org.fxmisc.richtext.util.UndoUtils;
import org.fxmisc.undo.UndoManagerFactory;

/** The text area of a panel. It styles only the lines in and near its view, however long the text is. */
final class TextBox {
    /** Lines styled beyond each edge of the view, so that most scrolling restyles nothing. */
    private static final int MARGIN = 12;

    private static final int LONGEST_PASTED_LINE = 20_000;
    private static final int LONGEST_PASTE = 8 << 20;

    private final StyleClassedTextArea area;
    private final Styler styler;
    private final Node node;
    private Range styled = Range.at(0);
    private int fault = -1;
    private boolean stylingDue;
    private boolean loading;

    TextBox(Workbench workbench, String name, Styler styler, Consumer<PlainTextChange> onEdit) {
        this.styler = styler;
        area = new Area(workbench.notices());
        area.getStyleClass().add("text-box");
        area.setId(name.toLowerCase(Locale.ROOT) + "-area");
        area.setAccessibleText(name);
        area.styleProperty().bind(workbench.settings().fontSize().map(size -> "-fx-font-size: " + size + "px;"));
        // Changes are never merged, so that an undo is the exact reverse of one change.
        area.setUndoManager(UndoManagerFactory.unlimitedHistoryFactory()
                .createMultiChangeUM(
                        area.multiPlainChanges(), TextChange::invert, UndoUtils.applyMultiPlainTextChange(area)));
        area.plainTextChanges().subscribe(change -> {
            markFault(-1);
            if (!loading) {
                onEdit.accept(change);
            }
        });
        area.estimatedScrollYProperty().addListener(observable -> styleSoon());
        area.heightProperty().addListener(observable -> styleSoon());
        node = Widgets.growing(new VirtualizedScrollPane<>(area));
        area.addEventFilter(KeyEvent.ANY, this::passOnAltKeys);
    }

    /** The area would type the 5 of Alt+5 and keep the key from the window. On macOS, Option is for typing. */
    private void passOnAltKeys(KeyEvent event) {
        if (event.isAltDown() && !event.isControlDown() && !Desktop.MAC) {
            event.consume();
            if (event.getEventType() == KeyEvent.KEY_PRESSED) {
                node.fireEvent(event.copyFor(node, node));
            }
        }
    }

    /** Splits text into paragraphs, which any thread may do. */
    static Content contentOf(String text) {
        return new Content(ReadOnlyStyledDocument.<Collection<String>, String, Collection<String>>fromString(
                text, List.of(), List.of(), SegmentOps.styledTextOps()));
    }

    Node node() {
        return node;
    }

    StyleClassedTextArea area() {
        return area;
    }

    /** Shows other text, from its start, and forgets the edits. */
    void load(Content content) {
        loading = true;
        area.replace(0, area.getLength(), content.document());
        loading = false;
        area.getUndoManager().forgetHistory();
        area.moveTo(0);
        area.showParagraphAtTop(0);
        markFault(-1);
    }

    /** Returns what gives the text as it is now, on any thread. */
    Supplier<String> text() {
        return area.getContent().snapshot()::getText;
    }

    /** Underlines the char at an index, or the last before it that can be seen. A negative index underlines none. */
    void markFault(long index) {
        fault = (int) Math.min(index, area.getLength() - 1);
        while (fault > 0 && area.getText(fault, fault + 1).equals("\n")) {
            fault--;
        }
        styled = Range.at(0);
        styleSoon();
    }

    void showIndex(long index) {
        area.moveTo((int) Math.min(index, area.getLength()));
        area.requestFollowCaret();
    }

    private void styleSoon() {
        if (!stylingDue) {
            stylingDue = true;
            Platform.runLater(() -> {
                stylingDue = false;
                styleView();
            });
        }
    }

    private void styleView() {
        if (area.getScene() == null || area.getHeight() == 0) {
            return;
        }
        Range view = Range.between(lineAt(0), lineAt(area.getHeight()) + 1L);
        if (styled.contains(view)) {
            return;
        }
        int first = (int) Math.max(0, view.start() - MARGIN);
        int end = (int) Math.min(area.getParagraphs().size(), view.end() + MARGIN);
        styled = new Range(first, end);
        int start = area.getAbsolutePosition(first, 0);
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        for (int line = first, at = start; line < end; line++) {
            at = addLine(spans, line, at);
            if (line + 1 < end) {
                spans.add(List.of(), 1);
            }
        }
        area.setStyleSpans(start, spans.add(List.of(), 0).create());
    }

    /** Returns where the next line starts. */
    private int addLine(StyleSpansBuilder<Collection<String>> spans, int line, int start) {
        String text = area.getText(line);
        IntFunction<String> styles = styler.of(text, start, line == 0 ? "" : area.getText(line - 1));
        for (int column = 0; column < text.length(); column++) {
            spans.add(List.of(start + column == fault ? "fault" : styles.apply(column)), 1);
        }
        return start + text.length() + 1;
    }

    private int lineAt(double y) {
        return area.offsetToPosition(area.hit(0, y).getInsertionIndex(), Bias.Forward)
                .getMajor();
    }

    @FunctionalInterface
    interface Styler {
        /** Returns the style class of each column of a line, which starts at the given index of the text. */
        IntFunction<String> of(String line, int start, String lineBefore);
    }

    record Content(StyledDocument<Collection<String>, String, Collection<String>> document) {}

    /** Refuses a paste that would take seconds to lay out at every key. */
    private static final class Area extends StyleClassedTextArea {
        private final Notices notices;

        Area(Notices notices) {
            super(false);
            this.notices = notices;
        }

        @Override
        public void paste() {
            String text =
                    Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
            if (text.length() > LONGEST_PASTE || text.lines().anyMatch(line -> line.length() > LONGEST_PASTED_LINE)) {
                notices.refuse("That text, or a line of it, is too long for this panel. Paste it into the panes.");
            } else {
                replaceSelection(text);
            }
        }
    }
}
