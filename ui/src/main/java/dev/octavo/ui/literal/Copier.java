package dev.octavo.ui.literal;

import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.literal.ClipboardText;
import dev.octavo.model.literal.write.Format;
import dev.octavo.model.literal.write.Formats;
import dev.octavo.model.storage.Storage;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.editor.Pane;
import dev.octavo.ui.files.FilesFeature;
import dev.octavo.ui.kit.Choice;
import dev.octavo.ui.kit.Jobs;
import dev.octavo.ui.kit.Work;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;

/** Puts bytes or text on the clipboard and says so. Bytes are held as pieces, so pasting them in Octavo is free. */
public final class Copier {
    static final int WRAP_WIDTH = 80;

    private final Workbench workbench;
    private final Board board;
    private final FilesFeature files;
    private final Jobs.Slot slot;
    private final ObjectProperty<Boolean> wrap;
    private final ObjectProperty<String> lastFormat;
    private Runnable dismissWarning = () -> {};

    Copier(Workbench workbench, Board board, FilesFeature files) {
        this.files = files;
        this.workbench = workbench;
        this.board = board;
        slot = workbench.jobs().slot();
        wrap = workbench.preferences().flag("copy.wrap", false);
        lastFormat = workbench.preferences().text("copy.format", Formats.NOTATION.id());
    }

    /** Copies bytes in a format, which becomes the last used. Past the clipboard's limit it offers an export. */
    public void copy(Snapshot bytes, Format format) {
        copy(bytes, format, wrap.get() ? WRAP_WIDTH : Format.ONE_LINE);
    }

    /** Copies text as it is. The notice reads "Copied", then what it is, such as "the SHA-256". */
    public void copyText(String text, String what) {
        if (text.length() > ClipboardText.LIMIT) {
            workbench.notices().refuse("Nothing was copied. " + limit());
        } else {
            settle();
            board.putText(text);
            workbench.notices().info("Copied " + what + ".");
        }
    }

    /**
     * As {@link #copyText}, for text that takes a job to make. A later copy cancels it.
     *
     * @param making gives nothing for text past the clipboard's limit, and then the advice is shown
     */
    public void copyMadeText(Work<Optional<String>> making, String what, String advice) {
        settle();
        slot.run(
                "Copying",
                making,
                made -> made.ifPresentOrElse(
                        text -> copyText(text, what),
                        () -> dismissWarning =
                                workbench.notices().warn("Nothing was copied. " + limit() + " " + advice)));
    }

    /** Returns the format of Ctrl+Shift+C. */
    Format lastFormat() {
        return Formats.byId(lastFormat.get()).orElse(Formats.NOTATION);
    }

    ObjectProperty<Boolean> wrapProperty() {
        return wrap;
    }

    void copy(Snapshot bytes, Format format, int width) {
        lastFormat.set(format.id());
        put(new Request("Copied", bytes, format, width), true, false);
    }

    /** Copies in the form of a pane. Bytes that are not text leave the ASCII pane as notation, which loses none. */
    void copyFrom(Pane pane, Snapshot bytes, String verb) {
        Format format = pane == Pane.HEX ? Formats.SPACED_HEX : Formats.NOTATION;
        put(new Request(verb, bytes, format, Format.ONE_LINE), false, pane == Pane.ASCII);
    }

    /** Takes down the warning about the last copy, which no longer matters once it is pasted or replaced. */
    void dismissWarning() {
        dismissWarning.run();
    }

    private void put(Request request, boolean asLiteral, boolean preferText) {
        settle();
        Consumer<String> addText = board.hold(request.bytes(), asLiteral);
        Work<Optional<Text>> writing = progress -> request.text(preferText, progress);
        Consumer<Optional<Text>> finish = result -> result.ifPresentOrElse(
                text -> {
                    addText.accept(text.value());
                    workbench.notices().info(request.summary() + " as " + text.form() + ".");
                },
                () -> offerExport(request));
        Prompt.run(workbench, request.bytes().size(), writing, finish, (work, then) -> slot.run("Copying", work, then));
    }

    private void settle() {
        slot.cancel();
        dismissWarning();
    }

    private void offerExport(Request request) {
        dismissWarning = workbench
                .notices()
                .warn(
                        request.summary() + " for pasting in Octavo only. " + limit(),
                        Choice.primary("Export as " + request.format().title() + "…", () -> export(request)));
    }

    private void export(Request request) {
        Path near = workbench.editor().flatMap(Editor::path).orElse(null);
        workbench
                .picker()
                .save(
                        "Export as " + request.format().title(),
                        near,
                        request.format().id() + ".txt")
                .ifPresent(file -> files.export(file, progress -> request.writeTo(file, progress)));
    }

    private static String limit() {
        return "The clipboard takes at most " + Quantities.size(ClipboardText.LIMIT) + " of text.";
    }

    private record Text(String value, String form) {}

    private record Request(String verb, Snapshot bytes, Format format, int width) {
        String summary() {
            return verb + " " + Quantities.size(bytes.size());
        }

        Optional<Text> text(boolean preferText, Progress progress) throws IOException {
            Optional<String> plain = preferText ? ClipboardText.plain(bytes) : Optional.empty();
            if (plain.isPresent()) {
                return Optional.of(new Text(plain.get(), "text"));
            }
            String form = format.title() + (preferText ? ", as plain text would lose some" : "");
            return ClipboardText.of(bytes, format, width, progress).map(value -> new Text(value, form));
        }

        Path writeTo(Path file, Progress progress) throws IOException {
            Storage.write(file, out -> {
                format.write(bytes, width, out, progress);
                out.write('\n');
            });
            return file;
        }
    }
}
