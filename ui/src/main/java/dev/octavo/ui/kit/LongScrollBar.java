package dev.octavo.ui.kit;

import java.util.function.LongConsumer;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.ScrollEvent;

/**
 * A vertical scroll bar over any number of rows. The thumb is only as exact as a double, so steps and pages are counted
 * in rows, and the end of the track is exactly the last position.
 */
public final class LongScrollBar extends ScrollBar {
    private final LongConsumer onScroll;
    private long position;
    private long last;
    private long page = 1;
    private double wheelRemainder;
    private boolean showing;

    /** The consumer is told the top row that the user asks for, and answers by calling {@link #show}. */
    public LongScrollBar(LongConsumer onScroll) {
        this.onScroll = onScroll;
        setOrientation(Orientation.VERTICAL);
        setMax(1);
        valueProperty().addListener((observable, was, value) -> {
            if (!showing) {
                ask(value.doubleValue() >= 1 ? last : Math.round(value.doubleValue() * last));
            }
        });
    }

    /** Shows {@code page} rows from {@code position} on, out of {@code rows}. */
    public void show(long position, long page, long rows) {
        this.position = position;
        this.page = Math.max(1, page);
        last = Math.max(0, rows - page);
        showing = true;
        setValue(last == 0 ? 0 : (double) position / last);
        setVisibleAmount(last == 0 ? 1 : Math.max(0.04, (double) page / rows));
        showing = false;
        setVisible(last > 0);
    }

    /** Scrolls as a wheel or touch pad asks, keeping fractions of a row for the next time. */
    public void wheel(ScrollEvent event, double rowHeight) {
        wheelRemainder -= event.getTextDeltaYUnits() == ScrollEvent.VerticalTextScrollUnits.LINES
                ? event.getTextDeltaY()
                : 1.5 * event.getDeltaY() / rowHeight;
        long rows = (long) wheelRemainder;
        wheelRemainder -= rows;
        ask(position + rows);
        event.consume();
    }

    @Override
    public void increment() {
        ask(position + 1);
    }

    @Override
    public void decrement() {
        ask(position - 1);
    }

    @Override
    public void adjustValue(double clicked) {
        ask(clicked > getValue() ? position + page : position - page);
    }

    private void ask(long row) {
        onScroll.accept(Math.max(0, Math.min(last, row)));
    }
}
