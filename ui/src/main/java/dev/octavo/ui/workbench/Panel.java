package dev.octavo.ui.workbench;

import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** One tab of a dock. Its content is built when it first shows, and should do no work while it does not. */
public final class Panel {
    private final String title;
    private final Supplier<Node> builder;
    private final BooleanProperty showing = new SimpleBooleanProperty();
    private @Nullable Node content;

    Panel(String title, Supplier<Node> builder) {
        this.title = title;
        this.builder = builder;
    }

    public String title() {
        return title;
    }

    /** Holds whether the panel can be seen. It is already true when the content is built. */
    public ReadOnlyBooleanProperty showingProperty() {
        return showing;
    }

    public boolean isShowing() {
        return showing.get();
    }

    Node content() {
        if (content == null) {
            content = builder.get();
        }
        return content;
    }

    void setShowing(boolean value) {
        showing.set(value);
    }
}
