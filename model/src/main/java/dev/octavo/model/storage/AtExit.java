package dev.octavo.model.storage;

import java.util.concurrent.CancellationException;

/** Tidies up after a save if the process is told to end during it, as by Ctrl+C. */
final class AtExit {
    private final Thread hook;

    AtExit(Runnable action) {
        hook = new Thread(action, "octavo-exit");
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException ending) {
            throw new CancellationException("The process is ending");
        }
    }

    void cancel() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ending) {
            // The action is already running.
        }
    }
}
