package dev.octavo.ui.window;

import static javafx.scene.input.KeyCode.A;
import static javafx.scene.input.KeyCode.ALT;
import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.DELETE;
import static javafx.scene.input.KeyCode.DIGIT0;
import static javafx.scene.input.KeyCode.DOWN;
import static javafx.scene.input.KeyCode.E;
import static javafx.scene.input.KeyCode.END;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.EQUALS;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.F;
import static javafx.scene.input.KeyCode.F10;
import static javafx.scene.input.KeyCode.F6;
import static javafx.scene.input.KeyCode.F9;
import static javafx.scene.input.KeyCode.G;
import static javafx.scene.input.KeyCode.J;
import static javafx.scene.input.KeyCode.MINUS;
import static javafx.scene.input.KeyCode.P;
import static javafx.scene.input.KeyCode.Q;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.TAB;
import static javafx.scene.input.KeyCode.W;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Edit;
import dev.octavo.model.document.Progress;
import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.editor.Pane;
import dev.octavo.ui.kit.Choice;
import dev.octavo.ui.settings.Settings;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Application;
import javafx.geometry.Bounds;
import javafx.scene.input.ContextMenuEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class MainWindowTest extends WindowTestBase {
    @Test
    void theWindowKeepsANewHeightButNotALossOfAFewPixels() {
        assertThat(heightAfterRestartFrom(600)).isEqualTo(600);
        assertThat(heightAfterRestartFrom(595)).isEqualTo(600);
    }

    @Test
    void theFocusShowsOnEachButtonOfADialog() {
        act(() -> workbench.dialogs().ask("Sure?", "Quite sure?", Choice.cancel(), Choice.primary("Yes", () -> {})));
        for (int button = 0; button < 2; button++) {
            assertThat(ask(() -> workbench.stage().getScene().getFocusOwner().getEffect()))
                    .isNotNull();
            push(TAB);
        }
    }

    @Test
    void docksSizedInALargerWindowLeaveRoomForThePanes() {
        openHex("01");
        act(() -> List.of(workbench.side(), workbench.bottom()).forEach(dock -> {
            dock.extentProperty().set(3000);
            dock.openProperty().set(true);
        }));
        Bounds panes = ask(() -> workbench.pages().active().orElseThrow().view().getLayoutBounds());
        assertThat(panes.getWidth()).isGreaterThan(300);
        assertThat(panes.getHeight()).isGreaterThan(100);
    }

    @Test
    void theMenuOfTabsKeepsUnderscoresAndShortensLongNames() {
        for (int i = 0; i < 8; i++) {
            String name = "my_" + "long".repeat(50) + i + ".bin";
            act(() -> workbench.open(name, Snapshot.of(new byte[1])));
        }
        robot.clickOn(".tab-down-button");
        await(() -> shownText()
                        .lines()
                        .filter(line -> line.matches("my_.{19}\u2026.{16}7\\.bin"))
                        .count()
                == 2);
    }

    @Test
    void theKeyOfADisabledCommandSaysSo() {
        openHex("01");
        push(SHORTCUT, Z);
        assertThat(notices()).contains("Undo is not available now.");
        runCommand("Read-Only");
        push(SHORTCUT, P);
        assertThat(notices()).contains("test.bin is read-only");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The platform answers the key, and the headless one does not")
    void theContextMenuOpensByKeyboard() {
        openHex("01 02");
        push(SHIFT, F10);
        awaitText("Select All");
        push(END);
        push(ESCAPE);
        assertThat(selection()).isEqualTo(Range.at(0));
    }

    @Test
    void aCancelledQuitClosesNoTab() {
        open(file("a.bin", new byte[1]));
        type("1");
        open(file("b.bin", new byte[1]));
        type("2");
        open(file("clean.bin", new byte[1]));
        push(SHORTCUT, Q);
        robot.clickOn("Don't Save");
        awaitText("Save the edits to b.bin?");
        push(ESCAPE);
        assertThat(ask(() -> workbench.pages().editors().stream()
                        .map(Editor::isModified)
                        .toList()))
                .containsExactly(true, true, false);
        push(SHORTCUT, Q);
        robot.clickOn("Don't Save");
        awaitText("Save the edits to b.bin?");
        push(ENTER);
        await(() -> !ask(workbench.stage()::isShowing));
        assertThat(folder.resolve("a.bin")).hasBinaryContent(new byte[1]);
        assertThat(folder.resolve("b.bin")).hasBinaryContent(new byte[] {0x20});
    }

    @Test
    void filesOnTheCommandLineOpenInOrderPastOneThatIsMissing() {
        restart(new Launch(
                List.of(file("a.bin", new byte[9]), folder.resolve("gone"), file("b.bin", new byte[9])),
                null,
                "2+3",
                true));
        assertThat(ask(() ->
                        workbench.pages().editors().stream().map(Editor::name).toList()))
                .containsExactly("a.bin", "b.bin");
        assertThat(notices()).contains("gone");
        assertThat(selection()).isEqualTo(new Range(2, 5));
        awaitText("Read-only");
    }

    @Test
    void tabsTurnAndCloseAndTheTitleFollows() {
        open(file("a.bin", new byte[1]));
        open(file("b.bin", new byte[1]));
        push(CONTROL, TAB);
        assertThat(title()).isEqualTo("a.bin - Octavo");
        push(SHORTCUT, W);
        assertThat(title()).isEqualTo("b.bin - Octavo");
        push(SHORTCUT, W);
        assertThat(title()).isEqualTo("Octavo");
        awaitText("Drop one here");
    }

    @Test
    void settingsOutlastTheWindow() {
        openHex("00");
        runCommand("thm lig");
        assertThat(ask(Application::getUserAgentStylesheet)).contains("light");
        push(SHORTCUT, EQUALS);
        push(SHORTCUT, EQUALS);
        push(SHORTCUT, MINUS);
        runCommand("Panes: Hex");
        assertThat(ask(editor()::pane)).isEqualTo(Pane.ASCII);
        restart(new Launch(List.of(), null, null, false));
        Settings settings = workbench.settings();
        assertThat(settings.theme().get()).isEqualTo(Settings.Theme.LIGHT);
        assertThat(settings.fontSize().get()).isEqualTo(Settings.DEFAULT_FONT_SIZE + 1);
        assertThat(settings.hexPane().get()).isFalse();
    }

    @Test
    void menusOpenAndRunByKeyboard() {
        openHex("00");
        type("1");
        // An item that opens under the mouse would take the highlight.
        robot.moveTo(1500, 800);
        push(ALT, E);
        awaitText("Undo Typing");
        // A hex digit that, unlike E and F, opens no menu.
        push(A);
        assertThat(hex()).isEqualTo("10");
        push(DOWN);
        push(ENTER);
        assertThat(hex()).isEqualTo("00");
    }

    @Test
    void theContextMenuActsOnThePanes() {
        openHex("01 02");
        // The headless platform makes no such event of a click.
        act(() -> workbench
                .pages()
                .active()
                .orElseThrow()
                .view()
                .fireEvent(new ContextMenuEvent(
                        ContextMenuEvent.CONTEXT_MENU_REQUESTED, 200, 200, 200, 200, false, null)));
        awaitText("Select All");
        robot.clickOn("Select All");
        assertThat(selection()).isEqualTo(new Range(0, 2));
    }

    @Test
    void noKeyReachesTheFileBehindADialogOrAPopOver() {
        openHex("01");
        type("2");
        act(() -> workbench.dialogs().ask("Sure?", "Quite sure?", Choice.cancel()));
        typeRecklessly();
        push(SHORTCUT, G);
        typeRecklessly();
        assertThat(hex()).isEqualTo("21");
        type("2");
        assertThat(hex()).isEqualTo("22");
    }

    @Test
    void aLongJobShowsHoldsTheBytesAndIsCancelledByEscape() {
        Editor editor = openHex("01");
        ask(() -> {
            workbench.edit(editor, "Grinding", MainWindowTest::grind);
            return null;
        });
        awaitText("Grinding");
        robot.push(F);
        assertThat(hex()).isEqualTo("01");
        push(ESCAPE);
        push(F);
        assertThat(hex()).isEqualTo("F1");
    }

    @Test
    void workThatWritesAFileKeepsTheWindowOpenAndSaysWhenItIsCancelled() {
        openHex("01");
        ask(() -> workbench
                .jobs()
                .run("Exporting", MainWindowTest::grind, edit -> {})
                .committing());
        robot.push(SHORTCUT, Q);
        awaitText("Exporting is under way");
        push(ESCAPE);
        assertThat(notices()).contains("Exporting was cancelled");
    }

    @Test
    void aPopOverClosesWhenItsBytesChange() {
        Editor editor = openHex("01 02");
        push(SHORTCUT, G);
        act(() -> editor.apply(Edit.replace("Trim", new Range(0, 1), Snapshot.EMPTY)));
        assertThat(shownText()).doesNotContain("Go to an offset");
    }

    @Test
    void theDocksAreOpenedAndVisitedByKeys() {
        openHex("01");
        push(F9);
        push(SHORTCUT, J);
        push(F6);
        assertThat(ask(() -> workbench.side().contentProperty().get().isFocusWithin()))
                .isTrue();
        push(F6);
        assertThat(ask(() -> workbench.bottom().contentProperty().get().isFocusWithin()))
                .isTrue();
        push(SHIFT, F6);
        push(SHIFT, F6);
        type("2");
        push(SHORTCUT, Z);
        push(SHORTCUT, SHIFT, Z);
        assertThat(hex()).isEqualTo("21");
    }

    @Test
    void numbersAndTheFontAreSetFromTheViewMenu() {
        openHex("00".repeat(20));
        select(10, 12);
        runCommand("Decimal Offsets");
        awaitText("Selected 10..12");
        runCommand("Upper-Case Hex");
        assertThat(ask(workbench.settings().upperCaseHex()::get)).isFalse();
        runCommand("Font");
        push(TAB);
        push(DOWN);
        push(ENTER);
        assertThat(ask(workbench.settings().fontSize()::get)).isEqualTo(Settings.DEFAULT_FONT_SIZE + 1);
        push(SHORTCUT, DIGIT0);
        assertThat(ask(workbench.settings().fontSize()::get)).isEqualTo(Settings.DEFAULT_FONT_SIZE);
        runCommand("About");
        awaitText("SRFI-207");
    }

    private static Edit grind(Progress progress) {
        while (true) {
            progress.report(1, 2);
            LockSupport.parkNanos(1_000_000);
        }
    }

    private double heightAfterRestartFrom(int height) {
        act(() -> workbench.stage().setHeight(height));
        await(() -> ask(workbench.stage().getScene()::getHeight) == height);
        restart(new Launch(List.of(), null, null, false));
        return ask(workbench.stage().getScene()::getHeight);
    }

    private void typeRecklessly() {
        push(TAB);
        push(F);
        push(DELETE);
        push(SHORTCUT, Z);
        if (ask(workbench.dialogs()::isOpen)) {
            push(ALT, E);
            assertThat(shownText()).doesNotContain("Undo");
        }
        push(ESCAPE);
    }

    private String title() {
        return ask(workbench.stage()::getTitle);
    }
}
