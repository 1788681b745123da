package dev.octavo.ui.kit;

import javafx.animation.PauseTransition;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Messages that float over the foot of the window and never take the focus. */
public final class Notices {
    private static final int MOST = 4;

    private final VBox layer = Widgets.styled(new VBox(), "notices");
    private Runnable dismissPassing = () -> {};

    public Notices() {
        layer.setPickOnBounds(false);
        layer.setFillWidth(false);
        layer.getChildren().addListener((InvalidationListener) observable -> showNewest());
    }

    /** Returns the layer that the window lays over its content. */
    public Region layer() {
        return layer;
    }

    /** Says briefly what was done. It replaces the last such notice and goes by itself. */
    public void info(String text) {
        pass(card(text, Feather.CHECK, "info"), text);
    }

    /** Says briefly why a key or command did nothing. It replaces the last such notice and goes by itself. */
    public void refuse(String text) {
        pass(card(text, Feather.INFO, "refusal"), text);
    }

    /** Tells of something that needs the user's eye, and stays until it is dismissed. Returns what dismisses it. */
    public Runnable warn(String text, Choice... choices) {
        return keep(card(text, Feather.ALERT_TRIANGLE, "warning"), choices);
    }

    /** Tells of something that failed, and stays until it is dismissed. Returns what dismisses it. */
    public Runnable error(String text, Choice... choices) {
        return keep(card(text, Feather.ALERT_CIRCLE, "error"), choices);
    }

    /** Dismisses the newest notice, and returns whether there was one. */
    public boolean dismissNewest() {
        int count = layer.getChildren().size();
        if (count > 0) {
            layer.getChildren().remove(count - 1);
        }
        return count > 0;
    }

    private void pass(HBox card, String text) {
        dismissPassing.run();
        card.setMouseTransparent(true);
        dismissPassing = add(card);
        PauseTransition reading = new PauseTransition(Duration.millis(2500 + 40.0 * text.length()));
        reading.setOnFinished(event -> layer.getChildren().remove(card));
        reading.play();
    }

    private Runnable keep(HBox card, Choice... choices) {
        Runnable dismiss = add(card);
        for (Choice choice : choices) {
            card.getChildren().add(choice.button(dismiss));
        }
        card.getChildren().add(Widgets.iconButton(Feather.X, "Dismiss", dismiss));
        card.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                dismiss.run();
            }
        });
        return dismiss;
    }

    /** Shows the card in place of any with the same words. Older ones past the most wait unseen for their turn. */
    private Runnable add(HBox card) {
        layer.getChildren().removeIf(other -> card.getAccessibleText().equals(other.getAccessibleText()));
        layer.getChildren().add(card);
        return () -> layer.getChildren().remove(card);
    }

    private void showNewest() {
        int hidden = layer.getChildren().size() - MOST;
        for (Node card : layer.getChildren()) {
            Widgets.setShown(card, hidden-- <= 0);
        }
    }

    private static HBox card(String text, Ikon icon, String kind) {
        Label message = Widgets.growing(Widgets.paragraph(text));
        HBox card = Widgets.styled(Widgets.row(new FontIcon(icon), message), "notice", "notice-" + kind);
        card.setAccessibleText(text);
        return card;
    }
}
