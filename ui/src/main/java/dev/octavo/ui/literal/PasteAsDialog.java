package dev.octavo.ui.literal;

import dev.octavo.model.document.Quantities;
import dev.octavo.ui.kit.Dialogs;
import dev.octavo.ui.kit.Widgets;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;

/** Shows each reading of the clipboard with its bytes, as a button that pastes it. */
final class PasteAsDialog {
    private PasteAsDialog() {}

    /** Takes at least one offer. */
    static void show(Dialogs dialogs, String why, List<Offer> offers, Consumer<Offer> onChosen) {
        VBox buttons = Widgets.styled(new VBox(), "offers");
        for (Offer offer : offers) {
            buttons.getChildren().add(button(offer, () -> {
                dialogs.close();
                onChosen.accept(offer);
            }));
        }
        VBox card = new VBox(
                Widgets.label("Paste As", "title-4"),
                Widgets.paragraph(why),
                buttons,
                Widgets.row(Widgets.spacer(), Widgets.button("Cancel", dialogs::close)));
        dialogs.show(Widgets.styled(card, "question"), buttons.getChildren().get(0), () -> {});
    }

    private static Button button(Offer offer, Runnable action) {
        String title = "As " + offer.description();
        String size = Quantities.size(offer.bytes().size());
        Button button = Widgets.styled(Widgets.button("", action), "offer");
        button.setGraphic(new VBox(
                3,
                Widgets.row(Widgets.label(title, "heading"), Widgets.muted(size)),
                Widgets.label(offer.preview(), "mono")));
        button.setAccessibleText(title + ", " + size + ": " + offer.preview());
        button.setMaxWidth(Double.MAX_VALUE);
        return button;
    }
}
