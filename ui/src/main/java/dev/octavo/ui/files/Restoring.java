package dev.octavo.ui.files;

import dev.octavo.model.document.Quantities;
import dev.octavo.model.storage.Failures;
import dev.octavo.model.storage.LeftJournal;
import dev.octavo.model.storage.OpenFile;
import dev.octavo.model.storage.Recovery;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.kit.Choice;
import dev.octavo.ui.kit.Problems;
import dev.octavo.ui.kit.Work;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Offers, as the window starts, the unsaved edits that a dead Octavo left. */
final class Restoring {
    private final Workbench workbench;
    private final Backings backings;
    private final Opening opening;

    /** Restored edits, and the tab that shows their file already. */
    private record Result(LeftJournal.Restored restored, Optional<Backing> tab) {}

    Restoring(Workbench workbench, Backings backings, Opening opening) {
        this.workbench = workbench;
        this.backings = backings;
        this.opening = opening;
    }

    void start() {
        workbench.jobs().quietly(progress -> Recovery.find(), found -> {
            found.problems().forEach(workbench.notices()::warn);
            found.journals().forEach(this::offer);
        });
    }

    private void offer(LeftJournal journal) {
        workbench
                .dialogs()
                .ask(
                        "Restore unsaved edits to " + journal.name() + "?",
                        describe(journal),
                        Choice.danger("Discard", () -> dispose(journal, journal.isTorn())),
                        new Choice("Later", Choice.Role.CANCEL, () -> leave(journal)),
                        Choice.primary("Restore", () -> restore(journal)));
    }

    private static String describe(LeftJournal journal) {
        String time = DateTimeFormatter.ofPattern("d MMMM 'at' HH:mm", Locale.ENGLISH)
                .format(journal.time().atZone(ZoneId.systemDefault()));
        String text = "Octavo ended before it could save your edits of " + time
                + journal.file().map(file -> " to " + Names.withFolder(file)).orElse("")
                + ". Restoring them changes nothing on disk until you save.";
        if (!journal.changedFiles().isEmpty()) {
            text += "\n\n" + Names.list(journal.changedFiles())
                    + " has changed or gone since then, so the edits may no longer fit."
                    + " Check the result before you save it.";
        }
        return journal.isTorn() ? text + "\n\nThe end of the journal is torn, so the last edits may be missing." : text;
    }

    private void restore(LeftJournal journal) {
        Function<Path, Optional<Backing>> tabs = backings.finder();
        Work<Result> work = progress -> {
            try {
                return new Result(
                        journal.restore(progress, opening.settlementsOf(journal.name())),
                        journal.file().flatMap(tabs));
            } catch (IOException | RuntimeException failure) {
                journal.close();
                throw failure;
            }
        };
        workbench
                .jobs()
                .run("Restoring " + journal.name(), work, result -> show(journal, result))
                .committing()
                .onFailure(failure -> workbench
                        .notices()
                        .error("The edits to " + journal.name() + " cannot be restored, and will be offered again: "
                                + Problems.describe(failure)));
    }

    private void show(LeftJournal journal, Result result) {
        LeftJournal.Restored restored = result.restored();
        Backing backing = tabFor(journal, result);
        Editor editor = backing.editor();
        workbench.pages().show(editor);
        editor.document().apply(restored.edit(), editor.selection());
        editor.select(restored.edit().selection());
        if (restored.lost() > 0) {
            workbench
                    .notices()
                    .warn(editor.name() + " was restored without " + Quantities.bytes(restored.lost())
                            + " that a changed file no longer holds.");
        }
        // The old journal goes only once the tab's own holds the same edits.
        workbench
                .jobs()
                .quietly(
                        progress -> {
                            backing.recorder().flush();
                            return journal.isTorn() || restored.lost() > 0;
                        },
                        keep -> dispose(journal, keep));
    }

    private Backing tabFor(LeftJournal journal, Result result) {
        OpenFile file = result.restored().file();
        if (file == null) {
            return backings.show(journal.name());
        }
        Optional<Backing> unused =
                result.tab().filter(tab -> !tab.isBusy() && !tab.editor().isModified());
        unused.ifPresent(tab -> tab.load(file));
        return unused.orElseGet(() -> backings.show(file));
    }

    /** A journal that could not be read to its end may hold more than was offered, and is never deleted. */
    private void dispose(LeftJournal journal, boolean keep) {
        if (keep) {
            workbench
                    .jobs()
                    .quietly(
                            progress -> journal.setAside(),
                            path -> workbench
                                    .notices()
                                    .warn("The journal of " + journal.name() + " is kept as " + path + "."));
        } else {
            workbench
                    .jobs()
                    .quietly(
                            progress -> {
                                journal.discard();
                                return journal;
                            },
                            discarded -> {});
        }
    }

    private void leave(LeftJournal journal) {
        try {
            journal.close();
        } catch (IOException failure) {
            workbench.notices().error(Failures.describe(failure));
        }
    }
}
