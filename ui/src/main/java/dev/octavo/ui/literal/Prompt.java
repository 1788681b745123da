package dev.octavo.ui.literal;

import dev.octavo.model.document.Progress;
import dev.octavo.ui.kit.Problems;
import dev.octavo.ui.kit.Work;
import dev.octavo.ui.workbench.Workbench;
import java.io.IOException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Does small work at once, so that the next key finds it done, and leaves the rest to a job. */
final class Prompt {
    /** Bytes or characters that take a few milliseconds at most. */
    private static final int SMALL = 16 * 1024;

    private Prompt() {}

    static <T> void run(
            Workbench workbench,
            long size,
            Work<T> work,
            Consumer<T> onResult,
            BiConsumer<Work<T>, Consumer<T>> asJob) {
        if (size > SMALL) {
            asJob.accept(work, onResult);
            return;
        }
        try {
            onResult.accept(work.run(Progress.NONE));
        } catch (IOException failure) {
            workbench.notices().error(Problems.describe(failure));
        }
    }
}
