package dev.octavo.ui.files;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.storage.OpenFile;
import dev.octavo.model.storage.OutsideChange;
import dev.octavo.model.storage.Salvage;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.Choice;
import dev.octavo.ui.kit.Work;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Takes bytes from tabs to files: Save, Save As and Export Selection, and the questions on the way. */
final class Saving {
    private final Workbench workbench;
    private final Backings backings;
    private final Recent recent;
    private final Opening opening;

    /**
     * One wish to write a file.
     *
     * @param whole false for an export, which leaves the tab as it is
     */
    private record Request(Editor editor, Snapshot bytes, Path path, boolean whole, Runnable then) {
        String name() {
            return Names.of(path);
        }
    }

    Saving(Workbench workbench, Backings backings, Recent recent, Opening opening) {
        this.workbench = workbench;
        this.backings = backings;
        this.recent = recent;
        this.opening = opening;
    }

    /** Goes on only if the tab's bytes end up in a file. */
    void save(Backing backing, Runnable then) {
        Editor editor = backing.editor();
        backing.file()
                .ifPresentOrElse(
                        file -> attempt(new Request(editor, editor.snapshot(), file.path(), true, then), Conflict.NONE),
                        () -> saveAs(editor, then));
    }

    void saveAs(Editor editor, Runnable then) {
        workbench.pages().show(editor);
        pick("Save As", editor, editor.name())
                .ifPresent(path -> attempt(new Request(editor, editor.snapshot(), path, true, then), Conflict.NONE));
    }

    /** Stops at the first tab that is not saved. */
    void saveAll() {
        backings.all().stream()
                .filter(backing -> backing.editor().isModified())
                .findFirst()
                .ifPresent(backing -> save(backing, this::saveAll));
    }

    void export(Editor editor) {
        Range range = editor.selection();
        Snapshot bytes = editor.snapshot().slice(range);
        String name =
                editor.name().replaceFirst("(?<=.)\\.[^.]*$", "") + "-" + Quantities.offset(range.start()) + ".bin";
        pick("Export Selection", editor, name)
                .ifPresent(path -> attempt(new Request(editor, bytes, path, false, () -> {}), Conflict.NONE));
    }

    void export(Path file, Work<?> writing) {
        Function<Path, Optional<Backing>> tabs = backings.finder();
        Work<Runnable> work = progress -> {
            if (tabs.apply(file).isPresent()) {
                return () -> refuseOpen(file);
            }
            writing.run(progress);
            return () -> workbench.notices().info("Exported " + Names.of(file) + ".");
        };
        workbench
                .jobs()
                .run("Exporting to " + Names.of(file), work, Runnable::run)
                .committing()
                .onFailure(failure -> workbench.notices().error(Names.failure("Cannot export to", file, failure)));
    }

    /** Lets a tab close once its edits are saved or given up. */
    void guardClosing(Editor editor, Runnable close) {
        if (!backings.isFree(editor)) {
            return;
        }
        if (!editor.isModified()) {
            close.run();
            return;
        }
        workbench.pages().show(editor);
        workbench
                .dialogs()
                .ask(
                        "Save the edits to " + editor.name() + "?",
                        "They will be lost if you do not save them.",
                        Choice.danger("Don't Save", close),
                        Choice.cancel(),
                        Choice.primary("Save", () -> backings.of(editor).ifPresent(backing -> save(backing, close))));
    }

    private Optional<Path> pick(String title, Editor editor, String name) {
        return backings.isFree(editor)
                ? workbench.picker().save(title, editor.path().orElse(null), name)
                : Optional.empty();
    }

    private void attempt(Request request, Conflict agreed) {
        Editor editor = request.editor();
        if (!backings.isFree(editor)) {
            return;
        }
        Function<Path, Optional<Backing>> tabs = backings.finder();
        OpenFile own = backings.of(editor)
                .flatMap(Backing::file)
                .filter(file -> request.whole())
                .orElse(null);
        boolean modified = editor.isModified();
        Work<Runnable> work = progress -> {
            if (own != null && own.isAt(request.path())) {
                return writeOwn(request, own, modified, agreed, progress);
            }
            return tabs.apply(request.path()).isPresent()
                    ? () -> refuseOpen(request.path())
                    : writeOther(request, agreed, progress);
        };
        workbench
                .runHolding(
                        editor, (request.whole() ? "Saving " : "Exporting to ") + request.name(), work, Runnable::run)
                .committing()
                .onFailure(failure -> fail(request, failure));
    }

    /** Runs on the job's thread, and returns what the UI thread is to do next. */
    private Runnable writeOwn(Request request, OpenFile file, boolean modified, Conflict agreed, Progress progress)
            throws IOException {
        Conflict conflict = new Conflict(file.check(), Salvage.of(request.bytes()));
        if (!modified && conflict.change() == OutsideChange.NONE) {
            return () -> {
                report(
                        request,
                        request.editor().drafts().isEmpty()
                                ? request.name() + " has no edits to save."
                                : "Nothing was saved.");
                request.then().run();
            };
        }
        if (file.isReadOnly()) {
            return () -> offerSaveAs(request);
        }
        if (!conflict.isCoveredBy(agreed)) {
            return () -> ask(request, conflict);
        }
        Snapshot bytes = conflict.salvage().map(Salvage::bytes).orElse(request.bytes());
        if (conflict.overwrites()) {
            file.overwrite(bytes, progress);
        } else {
            file.save(bytes, progress);
        }
        return () -> finish(request, file);
    }

    /** As {@link #writeOwn}. The picker has asked about overwriting. */
    private Runnable writeOther(Request request, Conflict agreed, Progress progress) throws IOException {
        Conflict conflict = new Conflict(OutsideChange.NONE, Salvage.of(request.bytes()));
        if (!conflict.isCoveredBy(agreed)) {
            return () -> ask(request, conflict);
        }
        OpenFile file = OpenFile.saveAs(
                conflict.salvage().map(Salvage::bytes).orElse(request.bytes()), request.path(), progress);
        return () -> finish(request, file);
    }

    private void finish(Request request, OpenFile file) {
        Editor editor = request.editor();
        if (request.whole()) {
            if (!file.saved().equals(editor.snapshot())) {
                editor.document()
                        .apply(
                                Edit.replace(
                                                "Take Outside Changes",
                                                editor.snapshot().range(),
                                                file.saved())
                                        .selecting(Range.at(0)),
                                editor.selection());
            }
            backings.of(editor).ifPresent(backing -> backing.attach(file));
            recent.add(file.path());
        }
        request.then().run();
        if (workbench.stage().isShowing()) {
            String verb = request.whole() ? "Saved " : "Exported ";
            report(request, verb + Quantities.size(file.saved().size()) + " to " + request.name() + ".");
        }
    }

    private void refuseOpen(Path file) {
        workbench.notices().error(Names.of(file) + " is open in a tab. Close that first, or choose another name.");
    }

    private void report(Request request, String outcome) {
        Set<String> drafts = request.editor().drafts();
        if (request.whole() && !drafts.isEmpty()) {
            workbench
                    .notices()
                    .refuse(outcome + " The edits in the " + String.join(" and ", drafts)
                            + (drafts.size() == 1 ? " panel" : " panels") + " are not saved until you apply them.");
        } else {
            workbench.notices().info(outcome);
        }
    }

    private void ask(Request request, Conflict conflict) {
        List<Choice> choices = new ArrayList<>();
        choices.add(Choice.danger(
                conflict.salvage().isEmpty() ? "Overwrite" : "Save Anyway", () -> attempt(request, conflict)));
        if (conflict.overwrites()) {
            choices.add(Choice.plain(
                    "Reload\u2026", () -> backings.of(request.editor()).ifPresent(opening::revert)));
            choices.add(saveAsChoice(request, Choice.Role.PLAIN));
        }
        choices.add(Choice.cancel());
        workbench
                .dialogs()
                .ask(conflict.title(request.name()), conflict.message(request.name()), choices.toArray(Choice[]::new));
    }

    private void offerSaveAs(Request request) {
        workbench
                .dialogs()
                .ask(
                        request.name() + " is read-only",
                        "You do not have permission to change this file. Your edits can be saved under another name.",
                        Choice.cancel(),
                        saveAsChoice(request, Choice.Role.PRIMARY));
    }

    private void fail(Request request, Throwable failure) {
        if (request.whole()) {
            workbench
                    .dialogs()
                    .ask(
                            request.name() + " was not saved",
                            Names.failure("Cannot save", request.path(), failure) + " Your edits are still in the tab.",
                            Choice.cancel(),
                            saveAsChoice(request, Choice.Role.PRIMARY));
        } else {
            workbench.notices().error(Names.failure("Cannot export to", request.path(), failure));
        }
    }

    private Choice saveAsChoice(Request request, Choice.Role role) {
        return new Choice("Save As\u2026", role, () -> saveAs(request.editor(), request.then()));
    }
}
