package dev.octavo.ui.editor;

import static javafx.scene.input.KeyCode.ALT;
import static javafx.scene.input.KeyCode.BACK_SPACE;
import static javafx.scene.input.KeyCode.DOWN;
import static javafx.scene.input.KeyCode.END;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.G;
import static javafx.scene.input.KeyCode.HOME;
import static javafx.scene.input.KeyCode.LEFT;
import static javafx.scene.input.KeyCode.RIGHT;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.TAB;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.ByteSource;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.ui.kit.LongScrollBar;
import dev.octavo.ui.window.WindowTestBase;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.MouseButton;
import javafx.scene.input.ScrollEvent;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class NavigationWindowTest extends WindowTestBase {
    private static final long HUGE = 1L << 50;

    private final AtomicLong bytesRead = new AtomicLong();

    @Test
    void theUsualKeysMoveAndSelectInEveryPane() {
        open(computed(1000));
        for (Pane pane : Pane.values()) {
            assertThat(ask(editor()::pane)).isEqualTo(pane);
            push(SHORTCUT, HOME);
            push(DOWN);
            push(RIGHT);
            push(SHIFT, END);
            assertThat(selection()).isEqualTo(new Range(17, 32));
            push(SHIFT, DOWN);
            assertThat(selection()).isEqualTo(new Range(17, 48));
            push(SHORTCUT, SHIFT, END);
            assertThat(selection()).isEqualTo(new Range(17, 1000));
            push(TAB);
        }
    }

    @Test
    void clickingTheSecondDigitEditsIt() {
        openHex("00 AB");
        robot.clickOn(onScreen(Pane.HEX, 1).add(3, 0));
        type("5");
        assertThat(hex()).isEqualTo("00 A5");
        push(ALT, LEFT);
        type("7");
        assertThat(hex()).isEqualTo("00 A7");
    }

    @Test
    void aClickAnywhereInAnEscapeLandsOnItsByte() {
        openHex("41 89 0A 42");
        robot.clickOn(onScreen(Pane.NOTATION, 1).add(14, 0));
        assertThat(selection()).isEqualTo(Range.at(1));
        assertThat(ask(editor()::pane)).isEqualTo(Pane.NOTATION);
        robot.press(SHIFT).clickOn(onScreen(Pane.NOTATION, 3)).release(SHIFT);
        assertThat(selection()).isEqualTo(new Range(1, 4));
    }

    @Test
    void aDragTakesInBothEndsAndScrollsPastTheEdge() {
        open(computed(100_000));
        robot.moveTo(onScreen(Pane.ASCII, 20)).press(MouseButton.PRIMARY).moveTo(onScreen(Pane.ASCII, 2));
        await(() -> selection().equals(new Range(2, 21)));
        robot.moveTo(ask(() -> view().localToScreen(500, view().getHeight() + 15)));
        await(() -> viewport().topRow() > 3);
        robot.release(MouseButton.PRIMARY);
        assertThat(selection().start()).isEqualTo(20);
        assertThat(selection().end()).isGreaterThan(viewport().rows() * 16L);
    }

    @Test
    void theWheelScrollsAndLeavesTheCaret() {
        open(computed(100_000));
        // The headless platform has no wheel.
        act(() -> view().fireEvent(new ScrollEvent(
                ScrollEvent.SCROLL,
                0,
                0,
                0,
                0,
                false,
                false,
                false,
                false,
                false,
                false,
                0,
                -40,
                0,
                -40,
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                ScrollEvent.VerticalTextScrollUnits.LINES,
                -3,
                0,
                null)));
        assertThat(viewport().topRow()).isEqualTo(3);
        assertThat(selection()).isEqualTo(Range.at(0));
    }

    @Test
    void aPetabyteIsNavigatedExactlyAndOnlyWhatShowsIsRead() {
        open(computed(HUGE));
        push(SHORTCUT, G);
        type("0x2000000000010");
        push(ENTER);
        assertThat(selection()).isEqualTo(Range.at(0x2000000000010L));
        push(DOWN);
        assertThat(selection()).isEqualTo(Range.at(0x2000000000020L));
        long top = viewport().topRow();
        act(() -> rowBar().increment());
        assertThat(viewport().topRow()).isEqualTo(top + 1);
        act(() -> rowBar().setValue(rowBar().getMax()));
        assertThat(viewport().range(HUGE).contains(HUGE - 1)).isTrue();
        assertThat(bytesRead.get()).isLessThan(4 << 20);
    }

    @Test
    void goToSelectsARangeAndSaysWhyItCannot() {
        open(computed(64));
        push(SHORTCUT, G);
        type("0x10+4x");
        push(ENTER);
        awaitText("(character 7)");
        push(BACK_SPACE);
        push(ENTER);
        assertThat(selection()).isEqualTo(new Range(16, 20));
        awaitText("Selected 0x10..0x14, 4 bytes");
        assertThat(ask(() -> view().getAccessibleText())).isEqualTo("Hex pane, offset 0x10, byte 10, 4 bytes selected");
    }

    @Test
    void rowsWiderThanTheViewScrollSidewaysAfterTheCaret() {
        open(computed(1000));
        runCommand("Bytes per Row: 64");
        push(SHIFT, TAB);
        push(END);
        assertThat(ask(() -> view().centreOf(Pane.NOTATION, 63).getX())).isBetween(0.0, ask(() -> view().getWidth()));
    }

    @Test
    void anIdleViewIsNotRepainted() {
        open(computed(1000));
        WaitForAsyncUtils.waitForFxEvents(20);
        long before = ask(() -> view().paintings());
        act(() -> view().requestLayout());
        WaitForAsyncUtils.waitForFxEvents(20);
        assertThat(ask(() -> view().paintings())).isEqualTo(before);
    }

    @Test
    void bytesThatCannotBeReadAreNotMadeUp() {
        open(Snapshot.of(new ByteSource() {
            @Override
            public long size() {
                return 100;
            }

            @Override
            public void read(long offset, byte[] into, int at, int length) throws IOException {
                throw new IOException("The disk is gone");
            }
        }));
        assertThat(ask(() -> view().getAccessibleText())).endsWith("unreadable");
        type("4");
        assertThat(ask(editor()::isModified)).isFalse();
    }

    private Snapshot computed(long size) {
        return Snapshot.of(new ByteSource() {
            @Override
            public long size() {
                return size;
            }

            @Override
            public void read(long offset, byte[] into, int at, int length) {
                if (Platform.isFxApplicationThread()) {
                    bytesRead.addAndGet(length);
                }
                for (int i = 0; i < length; i++) {
                    into[at + i] = (byte) (offset + i);
                }
            }
        });
    }

    private EditorView view() {
        return workbench.pages().active().orElseThrow().view();
    }

    private ScrollBar rowBar() {
        return (ScrollBar) view().getChildrenUnmodifiable()
                .filtered(LongScrollBar.class::isInstance)
                .get(0);
    }

    private Viewport viewport() {
        return ask(() -> view().editor().viewport());
    }

    private Point2D onScreen(Pane pane, long offset) {
        return ask(() -> view().localToScreen(view().centreOf(pane, offset)));
    }
}
