package dev.octavo.ui.kit;

import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;

/** A list of any length that holds no items: it asks for a node for each row in view. One row can be selected. */
public final class LongList {
    public static final double ROW_HEIGHT = 26;

    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");

    private final String name;
    private final LongFunction<Node> rows;
    private final LongScrollBar bar = new LongScrollBar(this::scrollTo);
    private final Label placeholder = Widgets.paragraph("", "text-muted", "placeholder");
    private final View view = new View();
    private LongConsumer onSelect = index -> {};
    private LongConsumer onActivate = index -> {};
    private int clicksToActivate = 2;
    private long count;
    private long top;
    private long selected = -1;
    private boolean stale = true;
    private boolean revealing;
    private long firstWanted = -1;
    private long lastWanted = -1;

    /** The name is what a screen reader says. A row is made on the UI thread, so it may read only a few bytes. */
    public LongList(String name, LongFunction<Node> rows) {
        this.name = name;
        this.rows = rows;
        view.setOnKeyPressed(this::press);
        view.setOnMousePressed(this::click);
        view.setOnScroll(event -> bar.wheel(event, ROW_HEIGHT));
    }

    public Region node() {
        return view;
    }

    /** Sets what an empty list says. */
    public void setPlaceholder(String text) {
        placeholder.setText(text);
    }

    /** Sets what happens when the user, not {@link #select}, selects a row. */
    public void setOnSelect(LongConsumer action) {
        onSelect = action;
    }

    /** Sets what Enter and a double click do. */
    public void setOnActivate(LongConsumer action) {
        onActivate = action;
    }

    /** Makes a single click do as Enter does. */
    public void activateOnClick() {
        clicksToActivate = 1;
    }

    public long count() {
        return count;
    }

    /** Shows other rows from the top, with none selected. */
    public void reset(long newCount) {
        top = 0;
        selected = -1;
        setCount(newCount);
    }

    /** Makes the rows anew, keeping the position and the selection where they still exist. */
    public void setCount(long newCount) {
        count = newCount;
        selected = selected < count ? selected : -1;
        if (count == 0) {
            // A hidden list is not laid out, and its old rows would keep what they refer to.
            view.makeRows(0);
        }
        refresh();
    }

    /** Makes the rows in view anew. */
    public void refresh() {
        stale = true;
        view.requestLayout();
    }

    /** Returns the selected row, or -1. */
    public long selected() {
        return selected;
    }

    /** Selects a row and brings it into view; one that does not exist selects none. */
    public void select(long index) {
        selected = index >= 0 && index < count ? index : -1;
        revealing = selected >= 0;
        view.requestLayout();
    }

    /** Brings a run of rows into view, or as many of the first as leave the selected row in view. */
    public void reveal(long first, long last) {
        firstWanted = first;
        lastWanted = last;
        revealing = selected >= first && selected <= last;
        view.requestLayout();
    }

    /** Acts on a key as if the list had the focus, for a field that steers it. */
    public void press(KeyEvent event) {
        if (count == 0 || event.isAltDown() || event.isShortcutDown()) {
            return;
        }
        switch (event.getCode()) {
            case UP -> choose(selected - 1);
            case DOWN -> choose(selected + 1);
            case PAGE_UP -> choose(selected - page());
            case PAGE_DOWN -> choose(selected + page());
            case HOME -> choose(0);
            case END -> choose(count - 1);
            case ENTER -> activate();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void click(MouseEvent event) {
        if (view.isFocusTraversable()) {
            view.requestFocus();
        }
        long index = view.shownTop + (long) (event.getY() / ROW_HEIGHT);
        if (index < count) {
            choose(index);
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == clicksToActivate) {
                activate();
            }
        }
    }

    private void choose(long index) {
        select(Math.max(0, Math.min(count - 1, index)));
        onSelect.accept(selected);
    }

    private void activate() {
        if (selected >= 0) {
            onActivate.accept(selected);
        }
    }

    private void scrollTo(long row) {
        top = row;
        view.requestLayout();
    }

    private long page() {
        return Math.max(1, (long) (view.getHeight() / ROW_HEIGHT));
    }

    private final class View extends Region {
        private static final int FIXED_CHILDREN = 2;

        private final Rectangle clip = new Rectangle();
        private long shownTop;
        private long shownPage;

        View() {
            getStyleClass().add("long-list");
            getChildren().addAll(bar, placeholder);
            setClip(clip);
            setFocusTraversable(true);
            setAccessibleRole(AccessibleRole.TEXT);
            setMinSize(0, ROW_HEIGHT);
            setPrefSize(200, 4 * ROW_HEIGHT);
            Widgets.growing(this);
        }

        @Override
        protected void layoutChildren() {
            // A selected row that was in view stays there when the list gets shorter.
            revealing |= page() < shownPage && selected >= top && selected < top + shownPage;
            shownPage = page();
            if (firstWanted >= 0) {
                top = Math.min(Math.max(top, lastWanted - page() + 1), firstWanted);
                firstWanted = -1;
            }
            if (revealing) {
                top = Math.max(Math.min(top, selected), selected - page() + 1);
                revealing = false;
            }
            top = Math.max(0, Math.min(top, count - page()));
            int shown = (int) Math.min(count - top, (long) Math.ceil(getHeight() / ROW_HEIGHT));
            if (stale || top != shownTop || shown != getChildren().size() - FIXED_CHILDREN) {
                makeRows(shown);
            }
            bar.show(top, page(), count);
            double barWidth = bar.isVisible() ? bar.prefWidth(-1) : 0;
            bar.resizeRelocate(getWidth() - barWidth, 0, barWidth, getHeight());
            placeholder.setVisible(count == 0);
            placeholder.resizeRelocate(0, 0, getWidth(), getHeight());
            clip.setWidth(getWidth());
            clip.setHeight(getHeight());
            placeRows(shown, getWidth() - barWidth);
        }

        private void makeRows(int shown) {
            stale = false;
            shownTop = top;
            getChildren().remove(FIXED_CHILDREN, getChildren().size());
            for (int i = 0; i < shown; i++) {
                StackPane row = Widgets.styled(new StackPane(rows.apply(top + i)), "long-row");
                row.setAlignment(Pos.CENTER_LEFT);
                row.setManaged(false);
                getChildren().add(row);
            }
        }

        private void placeRows(int shown, double width) {
            String spoken = name;
            for (int i = 0; i < shown; i++) {
                Node row = getChildren().get(FIXED_CHILDREN + i);
                row.pseudoClassStateChanged(SELECTED, top + i == selected);
                row.applyCss();
                row.resizeRelocate(0, i * ROW_HEIGHT, width, ROW_HEIGHT);
                if (top + i == selected) {
                    spoken += ", " + (selected + 1) + " of " + count + ": " + words(row);
                }
            }
            setAccessibleText(spoken);
        }

        private static String words(Node row) {
            return row.lookupAll(".label").stream()
                    .map(node -> node instanceof Label label ? label.getText() : "")
                    .collect(Collectors.joining(" "));
        }
    }
}
