package dev.octavo.ui.literal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.ClipboardText;
import dev.octavo.model.literal.read.LiteralException;
import dev.octavo.model.literal.read.Readings;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.editor.Pane;
import dev.octavo.ui.kit.Choice;
import dev.octavo.ui.kit.Work;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Pastes what Octavo holds, or else the text on the clipboard. It asks rather than guess between two readings. */
final class Paster {
    private static final String TEXT = "text in UTF-8";

    private final Workbench workbench;
    private final Board board;
    private Runnable dismissRefusal = () -> {};

    Paster(Workbench workbench, Board board) {
        this.workbench = workbench;
        this.board = board;
    }

    void paste(Editor editor) {
        Target target = Target.in(editor);
        boolean literally = editor.pane() == Pane.ASCII;
        Optional<Board.Held> held = board.held()
                .filter(copy -> !(literally && copy.asLiteral() && !board.text().isEmpty()));
        if (held.isPresent()) {
            put(target, held.get().bytes(), "");
            return;
        }
        String text = board.text();
        if (isUsable(text)) {
            read(
                    editor,
                    text,
                    progress -> literally ? Result.of(asText(text)) : detect(text, progress),
                    result -> settle(target, result));
        }
    }

    void pasteAs(Editor editor) {
        Target target = Target.in(editor);
        Optional<Board.Held> held = board.held();
        String text = board.text();
        if (held.isEmpty() ? isUsable(text) : text.length() <= ClipboardText.LIMIT) {
            read(
                    editor,
                    text,
                    progress -> everyOffer(held, text, progress),
                    result -> ask(target, "Choose how to read the clipboard.", result));
        }
    }

    private boolean isUsable(String text) {
        if (text.isEmpty()) {
            workbench.notices().refuse("The clipboard holds no text.");
        } else if (text.length() > ClipboardText.LIMIT) {
            workbench
                    .notices()
                    .refuse("The text on the clipboard is longer than " + Quantities.size(ClipboardText.LIMIT)
                            + ". Save it to a file and use octavo decode.");
        }
        return !text.isEmpty() && text.length() <= ClipboardText.LIMIT;
    }

    private void read(Editor editor, String text, Work<Result> reading, Consumer<Result> onResult) {
        dismissRefusal.run();
        Prompt.run(
                workbench,
                text.length(),
                reading,
                onResult,
                (work, then) -> workbench.runHolding(editor, "Pasting", work, then));
    }

    private static Offer asText(String text) throws IOException {
        return Offer.of(TEXT, Snapshot.of(text.getBytes(UTF_8)));
    }

    private static Result detect(String text, Progress progress) throws IOException {
        try {
            return new Result(Offer.of(Readings.detect(text, progress)), "");
        } catch (LiteralException fault) {
            return new Result(List.of(), fault.describe(text));
        }
    }

    private static Result everyOffer(Optional<Board.Held> held, String text, Progress progress) throws IOException {
        List<Offer> offers = new ArrayList<>();
        if (held.isPresent()) {
            offers.add(Offer.of("they were copied", held.get().bytes()));
        } else {
            offers.addAll(Offer.of(Readings.all(text, progress)));
        }
        if (!text.isEmpty()) {
            offers.add(asText(text));
        }
        return new Result(offers, "");
    }

    private void settle(Target target, Result result) {
        if (result.offers().isEmpty()) {
            dismissRefusal = workbench
                    .notices()
                    .error(
                            "Nothing was pasted. " + result.fault() + ".",
                            Choice.plain(
                                    "Paste As…",
                                    () -> workbench
                                            .commands()
                                            .run(workbench.commands().named(LiteralFeature.PASTE_AS))));
        } else if (result.offers().size() == 1) {
            put(target, result.offers().get(0));
        } else {
            ask(target, "The clipboard can be read in more than one way.", result);
        }
    }

    private void ask(Target target, String why, Result result) {
        PasteAsDialog.show(workbench.dialogs(), why, result.offers(), offer -> put(target, offer));
    }

    private void put(Target target, Offer offer) {
        put(target, offer.bytes(), " as " + offer.description());
    }

    private void put(Target target, Snapshot bytes, String how) {
        dismissRefusal.run();
        Editor editor = target.editor();
        Range range = target.rangeFor(bytes);
        if (bytes.isEmpty()) {
            workbench.notices().refuse("The clipboard stands for no bytes.");
        } else if (bytes.size() - range.length() > Long.MAX_VALUE - editor.size()) {
            workbench.notices().refuse("Nothing was pasted: no file can be that long.");
        } else if (workbench.mayEdit(editor)) {
            editor.apply(Edit.replace("Paste", range, bytes).selecting(Range.at(range.start() + bytes.size())));
            String over = range.isEmpty() ? "" : ", in place of " + Quantities.size(range.length());
            workbench.notices().info("Pasted " + Quantities.size(bytes.size()) + how + over + ".");
        }
    }

    /** The selection and the mode when the key was pressed. The user may change both while long text is read. */
    private record Target(Editor editor, Range selection, boolean inserting) {
        static Target in(Editor editor) {
            return new Target(editor, editor.selection(), editor.isInserting());
        }

        /** Returns what the bytes replace. At a bare caret they insert or overwrite, as typing would. */
        Range rangeFor(Snapshot bytes) {
            return selection.isEmpty() && !inserting
                    ? Range.ofLength(selection.start(), Math.min(bytes.size(), editor.size() - selection.start()))
                    : selection;
        }
    }

    /** Either offers, or why there are none. */
    private record Result(List<Offer> offers, String fault) {
        static Result of(Offer offer) {
            return new Result(List.of(offer), "");
        }
    }
}
