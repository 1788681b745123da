package dev.octavo.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.octavo.model.document.Range;
import dev.octavo.model.document.Snapshot;
import dev.octavo.model.storage.Folders;
import dev.octavo.ui.editor.Editor;
import dev.octavo.ui.editor.EditorView;
import dev.octavo.ui.kit.Problems;
import dev.octavo.ui.settings.PreferencesFile;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Gives each test the whole window, with folders of its own and both docks closed, and ways to act as a user. */
public abstract class WindowTestBase {
    private static final int PATIENCE_SECONDS = 40;

    static {
        System.setProperty("testfx.robot.write_sleep", "0");
        WaitForAsyncUtils.autoCheckException = false;
    }

    protected final FxRobot robot = new FxRobot();
    protected final ScriptedPicker picker = new ScriptedPicker();

    @TempDir
    protected Path folder;

    protected Workbench workbench;

    @BeforeEach
    void startWindow() throws TimeoutException {
        System.setProperty(Folders.HOME_PROPERTY, folder.resolve("home").toString());
        FxToolkit.registerPrimaryStage();
        start(new Launch(List.of(), null, null, false));
    }

    @AfterEach
    void closeWindow() throws IOException {
        robot.release(new KeyCode[0]).release(new MouseButton[0]);
        String notices = notices();
        stop();
        Path log = Folders.current().state().resolve("last-bug.log");
        assertThat(notices).as(Files.exists(log) ? Files.readString(log) : "").doesNotContain(Problems.BUG);
    }

    /** Ends the window without asking about edits, and starts another with the same folders. */
    protected void restart(Launch launch) {
        stop();
        start(launch);
    }

    protected Path file(String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Opens a file with Ctrl+O. */
    protected Editor open(Path file) {
        picker.willAnswer(file);
        push(KeyCode.SHORTCUT, KeyCode.O);
        return editor();
    }

    /** Opens bytes such as {@code "01 02"} in a tab that has no file. */
    protected Editor openHex(String hex) {
        return open(Snapshot.of(HexFormat.of().parseHex(hex.replace(" ", ""))));
    }

    protected Editor open(Snapshot bytes) {
        act(() -> workbench.open("test.bin", bytes));
        return editor();
    }

    protected Editor editor() {
        return ask(() -> workbench.editor().orElseThrow());
    }

    /** Returns the bytes in front, as the like of {@code "01 AA"}. */
    protected String hex() {
        return ask(() -> HexFormat.ofDelimiter(" ")
                .withUpperCase()
                .formatHex(workbench.editor().orElseThrow().snapshot().toByteArray()));
    }

    protected Range selection() {
        return ask(() -> workbench.editor().orElseThrow().selection());
    }

    protected void select(long start, long end) {
        act(() -> workbench.editor().orElseThrow().select(new Range(start, end)));
    }

    /** Presses keys together, and waits for what they start. */
    protected void push(KeyCode... keys) {
        robot.push(keys);
        settle();
    }

    /** Types characters into whatever has the focus, in a pop-over too. */
    protected void type(String text) {
        robot.targetWindow(workbench.stage()).write(text, 0);
        settle();
    }

    /** Runs a command as a user without a mouse would: through the palette. */
    protected void runCommand(String title) {
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.P);
        type(title);
        push(KeyCode.ENTER);
    }

    /** Runs a command from the UI thread, for a test that must do something else before the command's job ends. */
    protected void start(String command) {
        workbench.commands().run(workbench.commands().named(command));
    }

    protected String clipboard() {
        return ask(() -> Clipboard.getSystemClipboard().getString());
    }

    protected void setClipboard(String text) {
        ClipboardContent content = new ClipboardContent();
        content.putString(text);
        act(() -> Clipboard.getSystemClipboard().setContent(content));
    }

    /** Returns the words of the notices that are showing. */
    protected String notices() {
        return ask(() -> textIn(workbench.notices().layer()));
    }

    /** Returns all the text that controls show, in the window and its pop-overs, a line each. */
    protected String shownText() {
        return ask(() -> String.join(
                "\n",
                Window.getWindows().stream()
                        .map(window -> textIn(window.getScene().getRoot()))
                        .toList()));
    }

    protected void awaitText(String text) {
        await(() -> shownText().contains(text));
    }

    /** Waits until no job is running and the window is laid out. */
    protected void settle() {
        await(() -> ask(workbench.jobs()::isIdle));
        ask(() -> textIn(workbench.stage().getScene().getRoot()));
    }

    /** Waits a good while for a condition, which is tested on the test's thread, and fails if it never holds. */
    protected void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, condition);
        } catch (TimeoutException never) {
            throw new AssertionError("Waited in vain. The window shows:\n" + shownText(), never);
        }
    }

    /** Does something on the UI thread, and waits for what it starts. */
    protected void act(Runnable action) {
        ask(Executors.callable(action));
        settle();
    }

    /** Asks something of the UI thread. */
    protected static <T> T ask(Callable<T> question) {
        if (Platform.isFxApplicationThread()) {
            throw new IllegalStateException("Already on the UI thread");
        }
        CompletableFuture<T> answer = new CompletableFuture<>();
        Platform.runLater(() -> {
            try {
                answer.complete(question.call());
            } catch (Exception | AssertionError failure) {
                answer.completeExceptionally(failure);
            }
        });
        return answer.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    private void start(Launch launch) {
        MainWindow window = ask(() -> {
            MainWindow made = new MainWindow(
                    new Stage(), new PreferencesFile(Folders.current().config()), picker, true);
            workbench = made.workbench();
            workbench.side().openProperty().set(false);
            workbench.bottom().openProperty().set(false);
            made.show(launch);
            workbench.stage().requestFocus();
            return made;
        });
        await(() -> ask(window::isPainted));
        settle();
    }

    private void stop() {
        ask(() -> {
            List.copyOf(Window.getWindows()).forEach(Window::hide);
            return null;
        });
        await(() -> ask(workbench.jobs()::isIdle));
    }

    private static String textIn(Node root) {
        root.applyCss();
        root.getScene().getRoot().layout();
        List<String> lines = new ArrayList<>();
        collect(root, lines);
        return String.join("\n", lines);
    }

    private static void collect(Node node, List<String> lines) {
        if (!node.isVisible() || node instanceof EditorView) {
            return;
        }
        if (node instanceof Text text && !text.getText().isEmpty()) {
            lines.add(text.getText());
        } else if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().forEach(child -> collect(child, lines));
        }
    }
}
