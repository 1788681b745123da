package dev.octavo.ui.window;

import dev.octavo.ui.workbench.Workbench;
import javafx.animation.AnimationTimer;

/**
 * Waits until the first rows are on the screen, or it is clear that none will come. Panels are built only then. With
 * {@code -Doctavo.probe=launch} it says so and ends the process, for the benchmark.
 */
final class FirstPaint extends AnimationTimer {
    /** A pulse waits for the rendering of the one before only as it ends, so the third begins with the first shown. */
    private static final int PULSES = 3;

    private final Workbench workbench;
    private final boolean opening;
    private final Runnable then;
    private int pulses;

    private FirstPaint(Workbench workbench, boolean opening, Runnable then) {
        this.workbench = workbench;
        this.opening = opening;
        this.then = then;
    }

    static void await(Workbench workbench, boolean opening, Runnable then) {
        new FirstPaint(workbench, opening, then).start();
    }

    @Override
    public void handle(long now) {
        boolean settled =
                !opening || workbench.editor().isPresent() || workbench.jobs().isIdle();
        if (!settled || ++pulses < PULSES) {
            return;
        }
        stop();
        if ("launch".equals(System.getProperty("octavo.probe"))) {
            System.out.println("first-paint");
            Runtime.getRuntime().halt(0);
        }
        then.run();
    }
}
