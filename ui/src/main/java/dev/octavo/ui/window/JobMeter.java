package dev.octavo.ui.window;

import dev.octavo.ui.kit.Job;
import dev.octavo.ui.kit.Jobs;
import dev.octavo.ui.kit.Widgets;
import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;

/** The progress of the newest job. It looks a few times a second, so a job that ends at once never shows. */
final class JobMeter {
    private final List<Job> running;
    private final HBox box = Widgets.styled(Widgets.row(), "job-meter");
    private final Label title = new Label();
    private final ProgressBar progress = Widgets.styled(new ProgressBar(0), "small");
    private final Timeline ticks = new Timeline(new KeyFrame(Duration.millis(200), event -> update()));

    JobMeter(Jobs jobs) {
        running = jobs.titled();
        ticks.setCycleCount(Animation.INDEFINITE);
        Widgets.setShown(box, false);
        jobs.titled().addListener((ListChangeListener<Job>) change -> {
            if (running.isEmpty()) {
                ticks.stop();
                progress.setProgress(0);
                Widgets.setShown(box, false);
            } else {
                ticks.play();
            }
        });
    }

    Node node() {
        return box;
    }

    private void update() {
        if (box.getChildren().isEmpty()) {
            Button cancel = Widgets.styled(Widgets.button("Cancel (Esc)", () -> newest().cancel()), "flat");
            cancel.setFocusTraversable(false);
            box.getChildren().addAll(title, progress, cancel);
        }
        title.setText(newest().title() + (running.size() > 1 ? ", and " + (running.size() - 1) + " more" : ""));
        progress.setProgress(newest().fraction());
        Widgets.setShown(box, true);
    }

    private Job newest() {
        return running.get(running.size() - 1);
    }
}
