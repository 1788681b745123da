package dev.octavo.ui.region;

import dev.octavo.ui.kit.Jobs;
import dev.octavo.ui.kit.Problems;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.kit.Work;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** Shows a {@link Glance} that is worked out in the background, or why there is none. */
final class GlanceView {

    /** Quicker work keeps the last result in view, so that typing does not flicker. */
    private static final Duration PATIENCE = Duration.millis(200);

    private final Label summary = Widgets.label("", "text-muted");
    private final Label detail = Widgets.paragraph("", "detail");
    private final PauseTransition slow = new PauseTransition(PATIENCE);
    private final Jobs.Slot slot;
    private final VBox box;

    GlanceView(String caption, Jobs jobs) {
        slot = jobs.slot();
        box = Widgets.styled(new VBox(Widgets.row(Widgets.label(caption, "heading"), summary), detail), "glance");
        slow.setOnFinished(event -> set(new Glance("working it out…", ""), false));
    }

    Node node() {
        return box;
    }

    /** Shows what the work comes to. If it fails, it shows why and runs {@code onFailure}. */
    void show(Work<Glance> work, Runnable onFailure) {
        slow.playFromStart();
        slot.quietly(work, this::show).onFailure(failure -> {
            showProblem(Problems.describe(failure));
            onFailure.run();
        });
    }

    void show(Glance glance) {
        cancel();
        set(glance, false);
    }

    void showProblem(String message) {
        cancel();
        set(new Glance("not possible", message), true);
    }

    void cancel() {
        slow.stop();
        slot.cancel();
    }

    private void set(Glance glance, boolean problem) {
        summary.setText(glance.summary());
        detail.setText(glance.notation());
        Widgets.setWrong(detail, problem);
    }
}
