package dev.octavo.ui.structure;

import dev.octavo.model.format.tree.Preview;
import dev.octavo.model.format.tree.Severity;
import dev.octavo.model.format.tree.Structure;
import dev.octavo.model.format.tree.Verdict;
import dev.octavo.ui.kit.Jobs;
import dev.octavo.ui.kit.Problems;
import dev.octavo.ui.kit.Widgets;
import dev.octavo.ui.workbench.Workbench;
import java.util.Optional;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The head of the panel: a preview, what the file is, and whether anything is wrong with it. */
final class Summary {
    private static final int SIDE = 72;

    /** Enough pixels for a screen of twice the usual density. */
    private static final int PIXELS = 2 * SIDE;

    private final Jobs.Slot slot;
    private final StackPane frame = Widgets.styled(new StackPane(), "preview");
    private final Label title = Widgets.paragraph("", "heading", "title-4");
    private final Label facts = Widgets.paragraph("", "text-muted");
    private final Label verdict = Widgets.paragraph("");
    private final Label flaw = Widgets.paragraph("", "text-muted", "flaw");
    private final HBox box;

    Summary(Workbench workbench, StructureCommands commands) {
        slot = workbench.jobs().slot();
        Button more = Widgets.iconButton(Feather.MORE_HORIZONTAL, "Structure commands", () -> {});
        more.setOnAction(event -> commands.menu().show(more, Side.BOTTOM, 0, 0));
        more.setFocusTraversable(false);
        VBox lines = new VBox(Widgets.row(title, Widgets.spacer(), more), facts, verdict, flaw);
        box = Widgets.styled(new HBox(frame, Widgets.growing(Widgets.styled(lines, "summary-lines"))), "summary");
        box.setMinHeight(Region.USE_PREF_SIZE);
    }

    Region node() {
        return box;
    }

    /** The old preview stays until the new one is drawn, so that typing does not make it flicker. */
    void show(Structure structure) {
        title.setText(structure.title());
        facts.setText(structure.summary());
        showVerdict(structure.verdict());
        slot.quietly(progress -> structure.format().preview(structure.input(), PIXELS, progress), this::showPreview)
                .onFailure(failure -> showPreview(Optional.of(new Preview.None(Problems.describe(failure)))));
    }

    void clear() {
        slot.cancel();
        frame.getChildren().clear();
        showFlaw("");
    }

    private void showVerdict(Verdict found) {
        verdict.setText(found.describe());
        if (found.findings().isEmpty()) {
            verdict.setGraphic(Widgets.styled(new FontIcon(Feather.CHECK_CIRCLE), "severity-none"));
            verdict.getStyleClass().setAll("label", "verdict-none");
        } else {
            Severity worst = found.errors() > 0 ? Severity.ERROR : Severity.WARNING;
            verdict.setGraphic(PartRow.icon(worst));
            verdict.getStyleClass().setAll("label", "verdict-" + worst.word());
        }
    }

    private void showPreview(Optional<Preview> preview) {
        if (preview.orElse(null) instanceof Preview.Picture picture) {
            frame.getChildren().setAll(view(picture));
            showFlaw(picture.flaw());
        } else {
            FontIcon icon = new FontIcon(preview.isPresent() ? Feather.EYE_OFF : Feather.FILE);
            frame.getChildren().setAll(Widgets.styled(new StackPane(icon), "no-preview"));
            showFlaw(preview.orElse(null) instanceof Preview.None none ? "No preview. " + none.reason() : "");
        }
    }

    private void showFlaw(String text) {
        flaw.setText(text);
        Widgets.setShown(flaw, !text.isEmpty());
    }

    /** A small image is enlarged in whole pixels, which the toolkit would blur. */
    private static Node view(Preview.Picture picture) {
        int zoom = Math.max(1, PIXELS / Math.max(picture.width(), picture.height()));
        WritableImage image = new WritableImage(picture.width() * zoom, picture.height() * zoom);
        for (int y = 0; y < picture.height() * zoom; y++) {
            for (int x = 0; x < picture.width() * zoom; x++) {
                image.getPixelWriter().setArgb(x, y, picture.pixels().get(y / zoom * picture.width() + x / zoom));
            }
        }
        ImageView view = new ImageView(image);
        view.setPreserveRatio(true);
        view.setFitWidth(SIDE);
        view.setFitHeight(SIDE);
        view.setAccessibleText("Preview of the image");
        StackPane backing = Widgets.styled(new StackPane(view), "checks");
        backing.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        return backing;
    }
}
