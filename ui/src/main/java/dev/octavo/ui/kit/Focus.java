package dev.octavo.ui.kit;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Parent;
import org.jspecify.annotations.Nullable;

/** Moves the keyboard focus within a part of the window. */
public final class Focus {
    private Focus() {}

    public static boolean isWithin(@Nullable Node node, Node ancestor) {
        return node != null && (node.equals(ancestor) || isWithin(node.getParent(), ancestor));
    }

    /** Focuses the first control within the node, and returns whether there was one. */
    public static boolean enter(Node node) {
        node.applyCss();
        List<Node> stops = stops(node);
        if (!stops.isEmpty()) {
            stops.get(0).requestFocus();
        }
        return !stops.isEmpty();
    }

    /** Focuses the next or previous control within the node, going round at the ends. */
    static void cycle(Node node, boolean backwards) {
        List<Node> stops = stops(node);
        if (!stops.isEmpty()) {
            int at = stops.indexOf(node.getScene().getFocusOwner());
            stops.get(Math.floorMod(backwards ? Math.max(at, 0) - 1 : at + 1, stops.size()))
                    .requestFocus();
        }
    }

    private static List<Node> stops(Node node) {
        List<Node> stops = new ArrayList<>();
        if (node.isVisible() && !node.isDisabled()) {
            if (node.isFocusTraversable()) {
                stops.add(node);
            }
            if (node instanceof Parent parent) {
                parent.getChildrenUnmodifiable().forEach(child -> stops.addAll(stops(child)));
            }
        }
        return stops;
    }
}
