package dev.octavo.app.bench;

import static java.util.concurrent.CompletableFuture.supplyAsync;

import dev.octavo.app.Main;
import dev.octavo.ui.editor.EditorView;
import dev.octavo.ui.editor.Viewport;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;

/**
 * Presses Page Down in the real window. A frame is the key's handling, then all from the start of the next pulse until
 * the render thread has finished. It prints rows, bytes a row, the 95th percentile, and the frames drawn at rest.
 */
public final class FrameProbe {
    static final int IDLE_SECONDS = 3;

    private static final int ROWS = 50;
    private static final int WIDTH = 1580;
    private static final int WARM_UP_FRAMES = 100;

    private final EditorView view;
    private final Scene scene;
    private final AtomicInteger pulses = new AtomicInteger();
    private CompletableFuture<Double> frame = new CompletableFuture<>();
    private double keySeconds;
    private long pulseStart;

    private FrameProbe(EditorView view) {
        this.view = view;
        this.scene = view.getScene();
        scene.addPreLayoutPulseListener(() -> pulseStart = System.nanoTime());
        scene.addPostLayoutPulseListener(this::afterLayout);
    }

    /** Takes a file and a number of frames. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            System.err.println(failure);
            System.exit(1);
        });
        new Thread(() -> Main.main(new String[] {args[0]})).start();
        EditorView view = awaitView();
        onUiThread(() -> new FrameProbe(view)).measure(Integer.parseInt(args[1]));
        System.exit(0);
    }

    /** Returns once the render thread has drawn all that it was given, since a snapshot waits in the same queue. */
    static void awaitRenderer() {
        new Rectangle(1, 1).snapshot(null, null);
    }

    private void measure(int frames) throws IOException, InterruptedException {
        Viewport first = fitRows();
        double[] times = new double[frames];
        for (int index = -WARM_UP_FRAMES; index < frames; index++) {
            long before = onUiThread(() -> view.editor().viewport().topRow());
            times[Math.max(0, index)] = onUiThread(this::pageDown).join();
            long moved = onUiThread(() -> view.editor().viewport().topRow()) - before;
            Bench.expect("whether Page Down moved by a page", true, moved >= ROWS - 1);
        }
        Thread.sleep(1000);
        pulses.set(0);
        Thread.sleep(1000L * IDLE_SECONDS);
        System.out.println(
                first.rows() + " " + first.bytesPerRow() + " " + Bench.percentile(times, 95) + " " + pulses.get());
    }

    private Viewport fitRows() throws IOException, InterruptedException {
        for (int attempt = 0; attempt < 200; attempt++) {
            Viewport viewport = onUiThread(() -> view.editor().viewport());
            if (viewport.rows() == ROWS) {
                return viewport;
            }
            Platform.runLater(() -> {
                Window window = scene.getWindow();
                window.setWidth(WIDTH);
                window.setHeight(window.getHeight() + 10 * (ROWS - viewport.rows()));
            });
            Thread.sleep(200);
        }
        throw new IOException("the screen has no room for " + ROWS + " rows");
    }

    private CompletableFuture<Double> pageDown() {
        frame = new CompletableFuture<>();
        long start = System.nanoTime();
        view.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.PAGE_DOWN, false, false, false, false));
        keySeconds = Bench.secondsSince(start);
        return frame;
    }

    private void afterLayout() {
        pulses.incrementAndGet();
        CompletableFuture<Double> pending = frame;
        long start = pulseStart;
        if (!pending.isDone()) {
            Platform.runLater(() -> {
                awaitRenderer();
                pending.complete(keySeconds + Bench.secondsSince(start));
            });
        }
    }

    private static EditorView awaitView() throws InterruptedException {
        while (true) {
            Thread.sleep(500);
            try {
                if (onUiThread(FrameProbe::findView) instanceof EditorView view) {
                    return view;
                }
            } catch (IllegalStateException toolkitNotStarted) {
                // Ask again.
            }
        }
    }

    private static Object findView() {
        return Window.getWindows().isEmpty()
                ? null
                : Window.getWindows().get(0).getScene().lookup(".editor-view");
    }

    private static <T> T onUiThread(Supplier<T> work) {
        return supplyAsync(work, Platform::runLater).join();
    }
}
