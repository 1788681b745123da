package dev.octavo.ui.files;

import dev.octavo.model.document.Snapshot;
import dev.octavo.model.storage.OpenFile;
import dev.octavo.model.storage.OutsideChange;
import dev.octavo.model.storage.Salvage;
import dev.octavo.ui.kit.Choice;
import dev.octavo.ui.kit.Work;
import dev.octavo.ui.workbench.Workbench;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.stage.WindowEvent;

/** Looks at each tab's file once a second, and tells the user when another program has changed it. */
final class Watcher {
    private final Executor nextSecond = CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, Platform::runLater);
    private final Set<Backing> checking = new HashSet<>();
    private final Workbench workbench;
    private final Backings backings;
    private final Opening opening;
    private final Saving saving;

    /** A state of a file, and whether the tab's unedited bytes have changed with it. */
    private record Finding(OutsideChange change, boolean showsThrough) {}

    Watcher(Workbench workbench, Backings backings, Opening opening, Saving saving) {
        this.workbench = workbench;
        this.backings = backings;
        this.opening = opening;
        this.saving = saving;
    }

    void start() {
        workbench.stage().addEventHandler(WindowEvent.WINDOW_SHOWN, event -> nextSecond.execute(this::round));
    }

    private void round() {
        if (workbench.stage().isShowing()) {
            backings.all().stream()
                    .filter(backing -> !backing.isBusy())
                    .forEach(backing -> backing.file().ifPresentOrElse(file -> check(backing, file), backing::refresh));
            nextSecond.execute(this::round);
        }
    }

    private void check(Backing backing, OpenFile file) {
        if (!checking.add(backing)) {
            return;
        }
        OutsideChange known = backing.change();
        Snapshot saved = file.saved();
        Work<Finding> look = progress -> {
            OutsideChange change = file.check();
            return new Finding(change, change != known && Salvage.of(saved).isPresent());
        };
        workbench
                .jobs()
                .quietly(look, finding -> {
                    boolean current = backing.file().equals(Optional.of(file))
                            && file.saved().equals(saved);
                    if (current
                            && !backing.isBusy()
                            && backings.of(backing.editor()).isPresent()) {
                        tell(backing, file, finding);
                    }
                })
                // A folder that is out of reach for a moment is no news. A save would report it.
                .onFailure(failure -> {})
                .whenEnded(() -> checking.remove(backing));
    }

    private void tell(Backing backing, OpenFile file, Finding finding) {
        OutsideChange change = finding.change();
        if (change == backing.change()) {
            backing.refresh();
            return;
        }
        backing.dismissNotice();
        // Notices with the same words replace each other, and two tabs can have one name.
        String text = change.describe(Names.withFolder(file.path()))
                + (finding.showsThrough()
                        ? " Bytes you have not edited are read from it, so they may have changed here too."
                        : "");
        backing.note(
                change,
                switch (change) {
                    case NONE -> () -> {};
                    case DELETED ->
                        workbench
                                .notices()
                                .warn(text, Choice.plain("Save It Again", () -> saving.save(backing, () -> {})));
                    case REWRITTEN, GROWN, CUT ->
                        workbench.notices().warn(text, Choice.plain("Reload", () -> opening.revert(backing)));
                });
    }
}
