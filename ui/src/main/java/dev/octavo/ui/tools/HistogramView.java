package dev.octavo.ui.tools;

import dev.octavo.model.analysis.Histogram;
import dev.octavo.model.document.Quantities;
import dev.octavo.model.input.ByteKind;
import dev.octavo.ui.editor.Colours;
import dev.octavo.ui.editor.Ink;
import dev.octavo.ui.kit.Widgets;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;

/** A bar for each byte value. The pointer or the arrow keys pick one to read off. */
final class HistogramView {
    private final Canvas canvas = new Canvas();
    private final Colours colours = new Colours(this::paint);
    private final Pane plot = Widgets.styled(Widgets.growing(new Pane(colours, canvas)), "plot");
    private final Label overall = Widgets.muted("");
    private final Label reading = Widgets.label("", "mono");
    private Optional<Histogram> histogram = Optional.empty();
    private int picked;

    Node node() {
        canvas.setManaged(false);
        canvas.widthProperty().bind(plot.widthProperty());
        canvas.heightProperty().bind(plot.heightProperty());
        plot.layoutBoundsProperty().addListener((observable, was, now) -> paint());
        plot.setFocusTraversable(true);
        plot.setAccessibleRole(AccessibleRole.TEXT);
        plot.setAccessibleRoleDescription("histogram of byte values");
        plot.accessibleTextProperty().bind(reading.textProperty());
        plot.setOnMouseMoved(event -> pick((int) (event.getX() / plot.getWidth() * Histogram.VALUES)));
        plot.setOnKeyPressed(this::press);
        return Widgets.styled(new VBox(overall, plot, reading), "histogram");
    }

    void show(Optional<Histogram> result) {
        histogram = result.filter(each -> each.total() > 0);
        overall.setText(histogram
                .map(each -> String.format(
                        Locale.ROOT,
                        "%s, entropy %.2f bits a byte",
                        Quantities.count(each.distinct(), "value", "values"),
                        each.entropy()))
                .orElse("Histogram"));
        pick(histogram.map(Histogram::commonest).orElse(0));
    }

    private void press(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> pick(picked - 1);
            case RIGHT -> pick(picked + 1);
            case PAGE_UP -> pick(picked - 16);
            case PAGE_DOWN -> pick(picked + 16);
            case HOME -> pick(0);
            case END -> pick(Histogram.VALUES);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void pick(int value) {
        picked = Math.max(0, Math.min(Histogram.VALUES - 1, value));
        reading.setText(histogram
                .map(each -> String.format(
                        Locale.ROOT,
                        "%02X: %s (%.2f%%)",
                        picked,
                        Quantities.bytes(each.count(picked)),
                        100.0 * each.count(picked) / each.total()))
                .orElse(""));
        paint();
    }

    /** Heights go by the square root, or the zeros of a binary file would flatten all else. */
    private void paint() {
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        double height = canvas.getHeight();
        double step = canvas.getWidth() / Histogram.VALUES;
        graphics.clearRect(0, 0, canvas.getWidth(), height);
        histogram.ifPresent(counts -> {
            graphics.setFill(colours.of(Ink.ECHO));
            graphics.fillRect(picked * step - 1, 0, step + 2, height);
            double most = (double) counts.count(counts.commonest());
            for (int value = 0; value < Histogram.VALUES; value++) {
                double bar = Math.ceil((height - 2) * Math.sqrt(counts.count(value) / most));
                graphics.setFill(colours.of(value == picked ? Ink.PLAIN : Ink.of(ByteKind.of(value))));
                graphics.fillRect(value * step, height - bar, step, bar);
            }
        });
    }
}
