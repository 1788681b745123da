package dev.octavo.ui.editor;

import javafx.collections.FXCollections;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;

/** The area in which frames are shown. */
final class Surface extends Region {
    private final Colours colours;
    private final Sheet base = new Sheet();
    private final Sheet overlay = new Sheet();
    private final Group sheets = new Group(base.node(), overlay.node());

    Surface(Colours colours) {
        this.colours = colours;
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        setCursor(Cursor.TEXT);
        sheets.setManaged(false);
        sheets.setMouseTransparent(true);
        getChildren().add(sheets);
    }

    void show(Frame frame, int radix, boolean upperCase) {
        sheets.setTranslateX(-frame.scrollX());
        base.redraw(frame.metrics().font(), () -> {
            new MarkPainter(base, colours, frame).paintBeneathText(getHeight());
            new TextPainter(base, colours, frame, radix, upperCase).paint();
        });
        overlay.redraw(frame.metrics().font(), new MarkPainter(overlay, colours, frame)::paintAboveText);
    }

    /** The strokes would be gibberish to a screen reader. The view speaks for them. */
    @Override
    public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return attribute == AccessibleAttribute.CHILDREN
                ? FXCollections.emptyObservableList()
                : super.queryAccessibleAttribute(attribute, parameters);
    }
}
