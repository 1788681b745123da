package dev.octavo.ui.editor;

import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/**
 * A transparent sheet to draw on, with its text above its rectangles. It is used as a canvas is, but keeps a node for
 * each stroke and reuses it in the next drawing: under software rendering a canvas spends a third of each frame in
 * copying its own pixels, most of them empty.
 */
final class Sheet {
    private final ObjectProperty<Font> font = new SimpleObjectProperty<>(Font.getDefault());
    private final Pool<Rectangle> rectangles = new Pool<>(Rectangle.class, Rectangle::new);
    private final Pool<Text> texts = new Pool<>(Text.class, this::newText);
    private final Group node = new Group(rectangles.group, texts.group);

    Node node() {
        return node;
    }

    /** Replaces what is on the sheet by what the drawing puts there. */
    void redraw(Font newFont, Runnable drawing) {
        font.set(newFont);
        drawing.run();
        rectangles.finish();
        texts.finish();
    }

    void fill(Color colour, double x, double y, double width, double height) {
        Rectangle rectangle = rectangles.next();
        rectangle.setFill(colour);
        rectangle.setX(x);
        rectangle.setY(y);
        rectangle.setWidth(width);
        rectangle.setHeight(height);
    }

    void write(Color colour, String characters, double x, double baseline) {
        Text text = texts.next();
        text.setFill(colour);
        text.setText(characters);
        text.setX(x);
        text.setY(baseline);
    }

    /** The font is bound so that the style sheet's cannot replace it. */
    private Text newText() {
        Text text = new Text();
        text.fontProperty().bind(font);
        return text;
    }

    /** Nodes of one kind. Those that a drawing does not need are hidden, which costs less than removing them. */
    private static final class Pool<N extends Node> {
        private final Group group = new Group();
        private final Class<N> kind;
        private final Supplier<N> maker;
        private int used;

        Pool(Class<N> kind, Supplier<N> maker) {
            this.kind = kind;
            this.maker = maker;
        }

        N next() {
            if (used == group.getChildren().size()) {
                N made = maker.get();
                made.setManaged(false);
                group.getChildren().add(made);
            }
            N node = kind.cast(group.getChildren().get(used++));
            node.setVisible(true);
            return node;
        }

        void finish() {
            group.getChildren().subList(used, group.getChildren().size()).forEach(spare -> spare.setVisible(false));
            used = 0;
        }
    }
}
